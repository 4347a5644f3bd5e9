// Works out a step's `when` for one trigger.
import { quoted } from "./diagnostics.ts";
import { firstSelected } from "./glob.ts";
import type { Manifest } from "./manifest.ts";
import type { StepRule } from "./sections/step-when.ts";
import type { Step } from "./sections/steps.ts";
import { shortRef, whyNotRef, type Trigger } from "./trigger.ts";

/** This says how a workflow stands when a step's turn comes. */
export type Standing = "success" | "failure";

const STANDINGS: Standing[] = ["success", "failure"];

export function stepCondition(
  { when }: Pick<Step, "when">,
  trigger: Trigger,
): { runsAfter: Standing[]; skipReason?: string } {
  if (!when) return { runsAfter: ["success"] };
  const misses = when.map((rule) => missOf(rule, trigger));
  const statuses = when.flatMap((rule, index) => (misses[index] ? [] : rule.statuses));
  const runsAfter = STANDINGS.filter(
    (each) => statuses.includes(each) || statuses.includes("always"),
  );
  if (runsAfter.length > 0) return { runsAfter };
  return { runsAfter, skipReason: [...new Set(misses)].slice(0, 3).join(", and ") };
}

/** Says why a rule does not match. It returns nothing if it does. */
function missOf(rule: StepRule, trigger: Trigger): string | undefined {
  const { events, branches, tags, paths, types } = rule;
  const { kind, ref, changedFiles, action = "opened" } = trigger;
  const isPull = kind === "pull_request";
  if (events.length > 0 && !events.includes(kind))
    return `the event is \`${kind}\`, not \`${events.join("` or `")}\``;
  if (isPull && types.length > 0 && !types.includes(action))
    return `\`types\` does not have \`${action}\``;
  if (branches.length + tags.length > 0) {
    // A step that is meant for main must not run on a pull into main.
    if (isPull && events.length === 0)
      return "a rule with `branch` or `tag` needs `event: pull_request` to match a pull request";
    const short = shortRef(ref);
    if (!short) return `${quoted(ref)} is neither a branch nor a tag`;
    if (!firstSelected(short.type === "branch" ? branches : tags, [short.name]))
      return whyNotRef([{ branches, tags }], short);
  }
  if (paths.length > 0 && changedFiles && !firstSelected(paths, changedFiles))
    return "no changed file matches `paths`";
  return undefined;
}

function pathLists({ steps }: Pick<Manifest, "steps">): string[][] {
  const lists = steps.flatMap(({ when = [] }) => when.map(({ paths }) => paths));
  return lists.filter((paths) => paths.length > 0);
}

export function stepsUsePaths(manifest: Pick<Manifest, "steps">): boolean {
  return pathLists(manifest).length > 0;
}

/** Returns as few of the changed files as give each step's rules the same answers as all of them. */
export function decidingFiles(manifest: Pick<Manifest, "steps">, changedFiles: string[]): string[] {
  return [
    ...new Set(pathLists(manifest).flatMap((paths) => firstSelected(paths, changedFiles) ?? [])),
  ];
}
