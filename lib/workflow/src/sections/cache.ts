import { quoted } from "../diagnostics.ts";
import { described, type Field, refined, section } from "../fields.ts";
import { globBase } from "../glob.ts";
import { MAX_CACHES, MAX_PATHS } from "../limits.ts";
import { literalText } from "./environment.ts";
import { boundedList, workspaceGlob, workspaceGlobs } from "./paths.ts";

export interface Cache {
  key: string;
  /** Globs for the files whose hashes are part of the key. */
  files: string[];
  /** Each begins with `workspace/` or `home/`. */
  paths: string[];
}

const HOME = /^(~|\$HOME)\//;

const cachedPath: Field<string> = {
  schema: workspaceGlob.schema,
  read(value, name, report) {
    const isInHome = value.kind === "text" && HOME.test(value.text);
    const inner = isInHome ? { ...value, text: value.text.replace(HOME, "./") } : value;
    const path = workspaceGlob.read(inner, name, report)?.replace(/\/\*\*$/, "");
    if (path === undefined) return undefined;
    if (globBase(path) === path) return `${isInHome ? "home" : "workspace"}/${path}`;
    return report.error(
      value.line,
      `a cache holds whole folders and files; ${quoted(path)} is a glob`,
    );
  },
};

const cache = refined(
  section(
    {
      paths: described(
        "Folders and files to keep, in the workspace or under ~/.",
        boundedList(cachedPath, MAX_PATHS, "paths"),
      ),
      key: described("A name. $NAME is replaced from the workflow's environment.", literalText),
      files: described("Globs for files whose hashes are part of the key.", workspaceGlobs),
    },
    { path: "use `paths`", "restore-keys": "only an exact key is restored" },
  ),
  ({ paths = [], key = "cache", files = [] }, line, report): Cache | undefined =>
    paths.length > 0 ? { key, files, paths } : report.error(line, "a cache needs `paths`"),
);

export const caches: Field<Cache[]> = boundedList(cache, MAX_CACHES, "caches");
