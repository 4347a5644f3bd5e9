/** The file that a workflow comes from. A matrix's variant has a label after it, in brackets. */
export function fileOf(workflow: string): string {
  return workflow.replace(/ \([^()]*\)$/, "");
}

/** Whether a name that someone typed means this workflow: `test`, `test.yml`, or one variant. */
export function isMeant(workflow: string, typed: string): boolean {
  const file = fileOf(workflow);
  return [workflow, file, file.replace(/\.ya?ml$/, "")].includes(typed);
}
