import { quoted, type Report } from "../diagnostics.ts";
import { type Field, refined, text, wrongKind } from "../fields.ts";
import type { Value } from "../yaml-tree.ts";

export type Variables = Record<string, string>;

/** Reads text that reaches a step exactly as it was typed. */
export const literalText: Field<string> = refined(text, (read, line, report) => {
  if (read.includes("${{")) {
    const fix = "use a variable such as `$NAME` in the command";
    report.warn(line, `\`\${{ }}\` is GitHub Actions syntax and is not expanded; ${fix}`);
  }
  return read;
});

/** Reads a map, or a list of `NAME=value`. */
export const environment: Field<Variables> = {
  schema: {
    description: "Variables. A value keeps the text that was typed.",
    type: ["object", "array"],
    additionalProperties: { type: ["string", "number", "boolean", "null"] },
  },
  read(value, name, report) {
    const pairs = pairsOf(value, name, report);
    const variables = new Map<string, string>();
    for (const [variable, given] of pairs ?? []) {
      if (!/^[^\s=\0]+$/.test(variable)) {
        report.error(given.line, `${quoted(variable)} cannot be a variable's name`);
      }
      variables.set(variable, literalText.read(given, variable, report) ?? "");
    }
    return pairs && Object.fromEntries(variables);
  },
};

function pairsOf(value: Value, name: string, report: Report): [string, Value][] | undefined {
  if (value.kind === "map") return [...value.entries].map(([key, entry]) => [key, entry.value]);
  if (value.kind !== "list") return wrongKind(value, name, "a map of `NAME: value`", report);
  return value.items.flatMap((item): [string, Value][] => {
    if (item.kind === "map") return pairsOf(item, name, report) ?? [];
    if (item.kind !== "text" || !item.text.includes("=")) {
      return wrongKind(item, name, "a list of `NAME=value`", report) ?? [];
    }
    const equals = item.text.indexOf("=");
    return [[item.text.slice(0, equals), { ...item, text: item.text.slice(equals + 1) }]];
  });
}
