/** This is a branch or a tag, named without its `refs/` prefix. */
export interface ShortRef {
  type: "branch" | "tag";
  name: string;
}

/** Gives nothing for a ref that is neither a branch nor a tag. */
export function shortRef(ref: string): ShortRef | undefined {
  const [, folder, name] = /^refs\/(heads|tags)\/(.+)$/s.exec(ref) ?? [];
  return name ? { type: folder === "heads" ? "branch" : "tag", name } : undefined;
}

/** Gives a branch's or a tag's name as people say it, such as `main`. Any other text is kept. */
export function shortRefName(ref: string): string {
  return shortRef(ref)?.name ?? ref;
}
