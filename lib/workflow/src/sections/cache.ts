import { quoted } from "../diagnostics.ts";
import { described, type Field, flag, oneOf, refined, section } from "../fields.ts";
import { globBase } from "../glob.ts";
import { MAX_CACHES, MAX_PATHS } from "../limits.ts";
import { literalText } from "./environment.ts";
import { boundedList, workspaceGlob, workspaceGlobs } from "./paths.ts";

/** A cache names folders that are kept from one run for the next. */
export interface Cache {
  key: string;
  /** These globs select the files whose hashes are part of the key. */
  files: string[];
  /** Each begins with `workspace/` or `home/`. */
  paths: string[];
  /** With no exact match, the newest cache with the same `key` and other files is restored. */
  fallback?: boolean;
  /** It is saved also after a step failed or ran out of time. */
  savesAlways?: boolean;
}

// The absolute forms are where Skein and Tangled's microvm engine keep the two.
const WORKSPACE = /^\/(tangled\/workspace|workspace\/repo)\//;
const HOME = /^(~|\$HOME|\$\{HOME\}|\/tangled\/home|\/workspace)\//;

const cachedPath: Field<string> = {
  schema: workspaceGlob.schema,
  read(value, name, report) {
    const given = value.kind === "text" ? value.text.replace(WORKSPACE, "./") : "";
    const isInHome = HOME.test(given);
    if (given.startsWith("/") && !isInHome)
      return report.error(
        value.line,
        `the path ${quoted(given)} must be inside the workspace, or begin with \`~/\``,
      );
    const inner = value.kind === "text" ? { ...value, text: given.replace(HOME, "./") } : value;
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
      hash: described("Tangled's name for `files`.", workspaceGlobs),
      fallback: described("True restores an older cache of this key when the files differ.", flag),
      when: described(
        "When it is saved. The default is on-success.",
        oneOf(["on-success", "success", "always"]),
      ),
    },
    {
      path: "use `paths`",
      "restore-keys": "use `fallback: true`",
      "compression-level": "the spindle chooses how to compress",
    },
  ),
  (given, line, report): Cache | undefined => {
    const { paths = [], key = "cache", files = [], hash = [], fallback, when } = given;
    // Each path that was refused has an error of its own.
    if (paths.length === 0)
      return report.errors.some((error) => error.line >= line)
        ? undefined
        : report.error(line, "a cache needs `paths`");
    return {
      key,
      files: [...files, ...hash],
      paths,
      ...(fallback && { fallback }),
      ...(when === "always" && { savesAlways: true }),
    };
  },
);

export const caches: Field<Cache[]> = boundedList(cache, MAX_CACHES, "caches");
