import { described, duration, type Field, refined, section } from "../fields.ts";
import { MAX_REUSE_DAYS } from "../limits.ts";
import { workspaceGlobs } from "./paths.ts";

const DAY_MS = 86_400_000;

/** Says when an earlier run that passed may stand in for a new one. */
export interface Reuse {
  inputs: string[];
  /** This says how old a run may be, and still stand in for a new one. */
  withinMs: number;
}

export const reuse: Field<Reuse> = refined(
  section(
    {
      inputs: described("Globs for every file that can change the result.", workspaceGlobs),
      within: described("How long a result stays fresh. The default is 7d.", duration),
    },
    { paths: "use `inputs`" },
  ),
  ({ inputs = [], within = 7 * DAY_MS, keyLines }, line, report) => {
    if (inputs.length === 0)
      return report.error(line, "`reuse` needs `inputs`: the files that can change the result");
    if (within > MAX_REUSE_DAYS * DAY_MS)
      return report.error(keyLines.within ?? line, `\`within\` is at most ${MAX_REUSE_DAYS}d`);
    return { inputs, withinMs: within };
  },
);
