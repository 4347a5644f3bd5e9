import { decodeManifest } from "./decode.ts";
import { quoted, Report } from "./diagnostics.ts";
import { wrongKind } from "./fields.ts";
import { MAX_AREAS, MAX_MANIFEST_BYTES } from "./limits.ts";
import { reportPasteDamage } from "./paste-damage.ts";
import { workspaceGlobs } from "./sections/paths.ts";
import { parseYaml } from "./yaml-tree.ts";

export const AREAS_FILE = ".tangled/areas.yml";

/** An area is a named part of a repository that workflows can say they check. */
export interface Area {
  name: string;
  paths: string[];
}

/** This is what a repository's areas file came to. */
export interface Areas {
  areas: Area[];
  /** This says what is wrong with the file. It then names no areas. */
  fault?: string;
}

/** Reads the map from each area's name to its globs. */
export function parseAreas(contents: Uint8Array | string): Areas {
  const report = new Report();
  const areas = readAreas(contents, report) ?? [];
  const [error] = report.errors;
  return error
    ? { areas: [], fault: `${AREAS_FILE}: line ${error.line}: ${error.message}` }
    : { areas };
}

function readAreas(contents: Uint8Array | string, report: Report): Area[] | undefined {
  if (contents.length > MAX_MANIFEST_BYTES)
    return report.error(1, `the file is larger than ${MAX_MANIFEST_BYTES / 1024} KiB`);
  const text = decodeManifest(contents, report) ?? "";
  const tree = reportPasteDamage(text, report) ? undefined : parseYaml(text, report);
  if (!tree || tree.kind === "empty") return undefined;
  if (tree.kind !== "map") return wrongKind(tree, "the file", "a map of `name: [paths]`", report);
  if (tree.entries.size > MAX_AREAS) return report.error(1, `name at most ${MAX_AREAS} areas`);
  return [...tree.entries].map(([name, { keyLine, value }]) => {
    const paths = workspaceGlobs.read(value, name, report);
    if (!/^\P{Cc}{1,100}$/u.test(name))
      report.error(
        keyLine,
        `${quoted(name)} cannot name an area; use 1 to 100 printable characters`,
      );
    if (paths?.length === 0) report.error(keyLine, `the area ${quoted(name)} has no paths`);
    return { name, paths: paths ?? [] };
  });
}
