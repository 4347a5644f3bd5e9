import { fileOfWorkflow, isNamed } from "@skein/workflow/names";

export { fileOfWorkflow };

/**
 * Says whether a name that someone typed means this workflow: `test`, `test.yml`, or one variant.
 */
export function isMeant(workflow: string, typed: string): boolean {
  return workflow === typed || isNamed(fileOfWorkflow(workflow), typed);
}
