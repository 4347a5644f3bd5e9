// Where a command runs: its image, its worker, its user and its folder.
import { posix } from "node:path";
import { quoted } from "../diagnostics.ts";
import { type Field, filled, refined, text } from "../fields.ts";
import { parseImageName } from "../image-name.ts";
import { MAX_LABELS } from "../limits.ts";
import { isTemplate } from "../templates.ts";
import { boundedList } from "./paths.ts";

const MAX_ID = 2 ** 31 - 1;
const MAX_WORKDIR_CHARS = 1024;

export const GITHUB_LABEL = /^(ubuntu|macos|windows)-(latest|slim|\d[\d.]*)(-[\w-]+)?$/i;

/** Recognises Tangled's name for an image that is made from `dependencies`. */
export function isNixos(name: string): boolean {
  return /^nixos(-(x86_64|aarch64))?$/.test(name);
}

export const image: Field<string> = refined(text, (name, line, report) =>
  isTemplate(name) || parseImageName(name)
    ? name
    : report.error(
        line,
        `${quoted(name)} is not an image's name; write one in lower case, such as \`node:22\` or \`registry.example.com/team/tools:1\``,
      ),
);

const label = refined(text, (name, line, report) => {
  if (GITHUB_LABEL.test(name))
    report.warn(line, `${quoted(name)} is GitHub's label, and a worker here may not have it`);
  if (isTemplate(name) || /^\w[\w.:=/+-]{0,62}$/.test(name)) return name;
  return report.error(line, `${quoted(name)} is not a label; give one word to each item`);
});

export const runsOn: Field<string[]> = filled(
  boundedList(label, MAX_LABELS, "labels"),
  "warn",
  "so any worker may run this workflow",
);

function isAccount(part: string): boolean {
  return /^\d+$/.test(part) ? Number(part) <= MAX_ID : /^[A-Za-z_][\w.-]{0,31}$/.test(part);
}

export const user: Field<string> = filled(
  refined(text, (given, line, report) => {
    const parts = given.split(":");
    if (parts.length <= 2 && parts.every(isAccount)) return given;
    const forms = "write a name or a number, with an optional group, such as `app` or `1000:1000`";
    return report.error(line, `${quoted(given)} is not a user; ${forms}`);
  }),
  "error",
  "name a user, or remove it",
);

export const workdir: Field<string> = refined(text, (given, line, report) => {
  const path = posix.normalize(given).replace(/(?<=.)\/$/, "");
  const refuse = (fault: string): undefined =>
    report.error(line, `the \`workdir\` ${quoted(given)} ${fault}`);
  if (given === "" || given.length > MAX_WORKDIR_CHARS || /\p{Cc}/u.test(given))
    return refuse(`must be one line of up to ${MAX_WORKDIR_CHARS} characters`);
  if (/^~(\/|$)|\$\{\{/.test(given)) return refuse("is not expanded; write the path out");
  if (/^\.\.(\/|$)/.test(path)) return refuse("leaves the workspace; write an absolute path");
  return path;
});
