import { fileOfWorkflow } from "./workflow-names.ts";

/** Puts each workflow after the files that it needs, and otherwise as given. A cycle comes last. */
export function inOrderOfNeeds<Each extends { name: string; needs?: string[] }>(
  workflows: Each[],
): Each[] {
  const files = new Set(workflows.map(({ name }) => fileOfWorkflow(name)));
  const ready = workflows.filter(({ needs = [] }) => !needs.some((file) => files.has(file)));
  if (ready.length === 0) return workflows;
  return [...ready, ...inOrderOfNeeds(workflows.filter((each) => !ready.includes(each)))];
}
