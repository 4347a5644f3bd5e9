/** Gives a branch's or a tag's name as people say it, such as `main`. Any other text is kept. */
export function shortRefName(ref: string): string {
  return ref.replace(/^refs\/(heads|tags)\//, "");
}
