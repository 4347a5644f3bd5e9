// Works out which workflows wait for which.
import type { CompiledWorkflow } from "./compile.ts";
import { nearestWord, quoted, type Report } from "./diagnostics.ts";
import type { Manifest } from "./manifest.ts";
import { fileOfWorkflow, isNamed } from "./names.ts";

const MAX_CHOICES = 10;

interface Node {
  file: string;
  manifest?: Pick<Manifest, "needs" | "needLines">;
}

/** Maps `needs` to a pipeline's workflows. A file with a matrix stands for all its variants. */
export function neededWorkflows(
  needs: string[],
  names: string[],
): { found: string[]; missing: string[] } {
  const matches = (name: string, need: string): boolean =>
    isNamed(name, need) || isNamed(fileOfWorkflow(name), need);
  return {
    found: names.filter((name) => needs.some((need) => matches(name, need))),
    missing: needs.filter((need) => !names.some((name) => matches(name, need))),
  };
}

/** Returns the files that `node` itself names. */
export function directNeeds<Each extends Node>(node: Node, all: Each[]): Each[] {
  const needs = node.manifest?.needs ?? [];
  return needs.length > 0
    ? all.filter(({ file }) => needs.some((need) => isNamed(file, need)))
    : [];
}

/** Returns the chosen workflows and all that they need, in their first order. */
export function withNeeds<Each extends Node = CompiledWorkflow>(
  workflows: Each[],
  isChosen: (workflow: Each) => boolean,
): Each[] {
  const taken = new Set(workflows.filter((workflow) => isChosen(workflow)));
  for (const workflow of taken)
    for (const needed of directNeeds(workflow, workflows)) taken.add(needed);
  return workflows.filter((workflow) => taken.has(workflow));
}

/** Reports the names in a file's `needs` that no file has, or that lead back to it. */
export function checkNeeds(node: Node, all: Node[], report: Report): void {
  const { needs = [], needLines = [] } = node.manifest ?? {};
  for (const [index, need] of needs.entries()) {
    const line = needLines[index] ?? 1;
    const named = all.filter(({ file }) => isNamed(file, need));
    const cycle = pathTo(node, named, all)?.map(({ file }) => file);
    if (named.length === 0)
      report.error(line, `\`needs\` names ${quoted(need)}, ${whyUnknown(need, node, all)}`);
    else if (named.includes(node)) report.error(line, "a workflow cannot name itself in `needs`");
    else if (cycle)
      report.error(line, `\`needs\` makes a cycle: ${[node.file, ...cycle].join(" → ")}`);
  }
}

function whyUnknown(need: string, node: Node, all: Node[]): string {
  const others = all.filter((each) => each !== node).map(({ file }) => file);
  if (others.length === 0) return "but there is no other workflow file";
  const stem = (name: string): string => fileOfWorkflow(name).replace(/\.\w+$/, "");
  const near = nearestWord(stem(need), others.map(stem));
  const meant = others.find((file) => stem(file) === near);
  const some = `${others.slice(0, MAX_CHOICES).join(", ")}${others.length > MAX_CHOICES ? " and more" : ""}`;
  return `which is no workflow file; ${meant ? `did you mean ${quoted(meant)}?` : `the choices are ${some}`}`;
}

/** Returns the shortest way from one of `starts` to `goal`, with both ends. */
function pathTo(goal: Node, starts: Node[], all: Node[]): Node[] | undefined {
  const paths = new Map(starts.map((start) => [start, [start]]));
  for (const [node, path] of paths) {
    if (node === goal) return path;
    for (const next of directNeeds(node, all))
      if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}
