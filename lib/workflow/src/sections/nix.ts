// Where Nix finds flakes, and what it has built already.
import { quoted } from "../diagnostics.ts";
import { type Field, mapOf, refined, text } from "../fields.ts";

/** Such text goes into Nix's settings and arguments, so it is one word that is no option. */
export function isFlakeReference(reference: string): boolean {
  return /^[^\s\p{Cc}#-][^\s\p{Cc}#]*$/u.test(reference);
}

export const registry: Field<Record<string, string>> = mapOf(
  "`name: flake`",
  (name) => (/^[A-Za-z][\w-]*$/.test(name) ? undefined : "cannot be a flake's name"),
  refined(text, (reference, line, report) =>
    isFlakeReference(reference)
      ? reference
      : report.error(line, `${quoted(reference)} is not a flake, such as \`github:owner/name\``),
  ),
);

export const substituters: Field<Record<string, string>> = mapOf(
  "`URL: public key`",
  (url) =>
    /^[a-z][a-z\d+-]*:\/\/[^\s\p{Cc}#]+$/u.test(url)
      ? undefined
      : "is not the URL of a Nix binary cache; to keep files between runs, use `cache`",
  refined(text, (key, line, report) =>
    /^([\w.-]+:[A-Za-z\d+/]+=*)?$/.test(key)
      ? key
      : report.error(line, `${quoted(key)} is not a cache's public key, which is \`NAME:BASE64\``),
  ),
);

/** On other systems a list under `caches` names folders to keep, and no run depends on that. */
export const binaryCaches: Field<Record<string, string>> = {
  schema: substituters.schema,
  read: (value, name, report) =>
    value.kind === "map"
      ? substituters.read(value, name, report)
      : report.warn(value.line, "`caches` is ignored; to keep files between runs, use `cache`"),
};
