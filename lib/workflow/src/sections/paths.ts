import { quoted } from "../diagnostics.ts";
import { type Field, listOf, refined, text } from "../fields.ts";
import { globFault } from "../glob.ts";
import { MAX_PATHS } from "../limits.ts";

/** Reads a glob from the top of the workspace, with no slash at either end. */
export const workspaceGlob: Field<string> = refined(text, (given, line, report) => {
  const segments = given.split("/").filter((segment) => segment !== "" && segment !== ".");
  const fault =
    globFault(given) ??
    (/^(\/|~\/|\$)/.test(given) || segments.includes("..")
      ? "must be inside the workspace, and written from its top, such as `dist/`"
      : undefined) ??
    (given.startsWith("!") ? "cannot be negated; list the paths that do count" : undefined);
  if (fault) return report.error(line, `the path ${quoted(given)} ${fault}`);
  return segments.join("/") || "**";
});

export function boundedList<Item>(item: Field<Item>, most: number, what: string): Field<Item[]> {
  return refined(listOf(item), (items, line, report) =>
    items.length <= most ? items : report.error(line, `give at most ${most} ${what}`),
  );
}

export const workspaceGlobs: Field<string[]> = boundedList(workspaceGlob, MAX_PATHS, "paths");
