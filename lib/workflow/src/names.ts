/** A workflow may be named with or without its folder and extension. */
export function isNamed(file: string, name: string): boolean {
  return [file, file.replace(/\.\w+$/, "")].includes(name.split("/").at(-1) ?? "");
}

/** Returns the file behind a workflow of a pipeline: `test.yml` for the variant `test.yml (a, b)`. */
export function fileOfWorkflow(name: string): string {
  return name.replace(/ \([^()]*\)$/, "");
}
