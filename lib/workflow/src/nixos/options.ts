// Reads NixOS options, as Tangled's microvm engine takes them.
import { quoted } from "../diagnostics.ts";
import {
  type Field,
  type Fields,
  flag,
  isFlag,
  isTrue,
  mapOf,
  refined,
  type Section,
  section,
  text,
  wholeNumber,
  wrongKind,
} from "../fields.ts";
import { packageName } from "../sections/dependencies.ts";
import type { Value } from "../yaml-tree.ts";

/** Says whether options turn anything on. `true` stands for `enable: true`. */
export function isEnabled(value: Value): boolean {
  if (value.kind !== "map") return isTrue(value);
  const enable = value.entries.get("enable");
  if (enable) return isTrue(enable.value);
  return [...value.entries.values()].some((entry) => isEnabled(entry.value));
}

/** Reads the options under `path`. One that is not in `shape` would change behaviour, so it is refused. */
export function options<Shape extends Fields>(path: string, shape: Shape): Field<Section<Shape>> {
  return section(
    shape,
    {},
    {
      intercept(key, { keyLine }, report) {
        const known = Object.keys(shape).join(", ");
        report.containerLimit(
          keyLine,
          `the NixOS option ${quoted(`${path}.${key}`)} cannot be given in containers; the choices are ${known}`,
        );
        return true;
      },
    },
  );
}

/** Reads options that have `enable`, or a flag in their place. */
export function switchable<Result>(field: Field<Result>): Field<Result> {
  return {
    schema: { anyOf: [field.schema, flag.schema] },
    read(value, name, report) {
      const entries = new Map([["enable", { keyLine: value.line, value }]]);
      const long: Value = isFlag(value) ? { kind: "map", line: value.line, entries } : value;
      return field.read(long, name, report);
    },
  };
}

export const nixPackage: Field<string> = refined(packageName, (name) =>
  name.replace(/^pkgs\./, ""),
);

export const port: Field<number> = refined(wholeNumber, (number, line, report) =>
  number <= 65_535 ? number : report.error(line, `${number} is not a port; the most is 65535`),
);

export const oneLine: Field<string> = refined(text, (given, line, report) =>
  /\p{Cc}/u.test(given) ? report.error(line, `${quoted(given)} must be one line`) : given,
);

/** Reads a server's own settings. Those in `fixed` say where things are, which a container decides. */
export function settings<Item>(item: Field<Item>, fixed: RegExp): Field<Record<string, Item>> {
  const all = mapOf(
    "`name: value`",
    (name) => (/^[A-Za-z][\w.-]*$/.test(name) ? undefined : "cannot be a setting's name"),
    item,
  );
  return {
    schema: all.schema,
    read(value, name, report) {
      for (const [key, { keyLine }] of value.kind === "map" ? value.entries : []) {
        if (fixed.test(key))
          report.containerLimit(
            keyLine,
            `the setting ${quoted(key)} cannot be given in containers`,
          );
      }
      return all.read(value, name, report);
    },
  };
}

/** Nothing under it can be had, since a step's container cannot start others. */
export const virtualisation: Field<never> = {
  schema: { type: "object" },
  read(value, name, report) {
    if (value.kind !== "map") return wrongKind(value, name, "a map of NixOS options", report);
    for (const [key, entry] of value.entries) {
      const enable = entry.value.kind === "map" && entry.value.entries.get("enable");
      const state = enable ? enable.value : entry.value;
      if (state.kind === "empty" || (isFlag(state) && !isTrue(state))) continue;
      report.containerLimit(
        entry.keyLine,
        `${quoted(`virtualisation.${key}`)} needs a virtual machine, and Skein runs steps in containers; to run an image beside them, use \`services\``,
      );
    }
    return undefined;
  },
};

/** Makes one word for bash, whatever it holds. */
export function shellWord(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
