import { quoted, type Report } from "../diagnostics.ts";
import { described, type Field, listOf, refined, section, text, wrongKind } from "../fields.ts";
import { MAX_COMBINATIONS, MAX_PRODUCT } from "../limits.ts";
import { advise, CONDITION_KEYS, suggestion } from "../unknown-keys.ts";
import { packageNames } from "./dependencies.ts";
import type { Variables } from "./environment.ts";
import { boundedList } from "./paths.ts";

/** A combination is one choice along every axis of a matrix. */
export interface Combination {
  variables: Variables;
  packages: string[];
}

/** This is an item of `include` or `exclude`. */
interface Pick extends Combination {
  line: number;
}

const values = listOf(text);

function checkName(variable: string, line: number, report: Report): void {
  if (!/^[A-Za-z_]\w*$/.test(variable))
    report.error(line, `${quoted(variable)} cannot be a variable's name`);
}

/** Reads the choices along each axis. */
const variables: Field<Combination[][]> = {
  schema: { type: "object", additionalProperties: values.schema },
  read(value, name, report) {
    if (value.kind !== "map") return wrongKind(value, name, "a map of `NAME: [values]`", report);
    return [...value.entries].map(([variable, { keyLine, value: given }]) => {
      const choices = [...new Set(values.read(given, variable, report))];
      checkName(variable, keyLine, report);
      if (choices.length === 0) report.error(keyLine, `${quoted(variable)} has no values`);
      return choices.map((choice) => ({ variables: { [variable]: choice }, packages: [] }));
    });
  },
};

/** An item's variables stand beside `packages`, or under `variables` as in the matrix itself. */
const pick: Field<Pick> = {
  schema: {
    type: "object",
    properties: {
      packages: packageNames.schema,
      variables: { type: "object", additionalProperties: text.schema },
    },
    additionalProperties: text.schema,
  },
  read(value, name, report) {
    if (value.kind !== "map") return wrongKind(value, name, "a list of `NAME: value` maps", report);
    const pairs = [...value.entries].flatMap((pair) =>
      pair[0] === "variables" && pair[1].value.kind === "map" ? [...pair[1].value.entries] : [pair],
    );
    if (pairs.length === 0) return report.error(value.line, `an item of \`${name}\` is empty`);
    const given = value.entries.get("packages");
    const named = pairs
      .filter(([, entry]) => entry !== given)
      .map(([variable, entry]): [string, string] => {
        checkName(variable, entry.keyLine, report);
        return [variable, text.read(entry.value, variable, report) ?? ""];
      });
    const packages = (given && packageNames.read(given.value, "packages", report)) ?? [];
    return { line: value.line, variables: Object.fromEntries(named), packages };
  },
};

const picks = boundedList(pick, MAX_COMBINATIONS, "combinations");

const keys = section(
  {
    variables: described("For each variable, the values to try.", variables),
    packages: described("Packages to try. An inner list is tried together.", listOf(packageNames)),
    exclude: described("Combinations to leave out. Part of one matches all that have it.", picks),
    include: described("Values to add to the combinations that match, or new combinations.", picks),
  },
  {},
  {
    refused: advise(`${CONDITION_KEYS} when skip ignore`, "list combinations under `exclude`"),
    guarded: ["exclude", "include"],
  },
);

export const matrix: Field<Combination[]> = refined(keys, (given, line, report) => {
  const { exclude = [], include = [] } = given;
  const sets = (given.packages ?? []).map((packages) => ({ variables: {}, packages }));
  const axes = [...(given.variables ?? []), ...(sets.length > 0 ? [sets] : [])];
  if (axes.length + include.length === 0)
    return report.error(line, "a matrix needs lists under `variables`, `packages` or `include`");
  const tooMany = (count: number, most = `is ${MAX_COMBINATIONS}`): undefined =>
    report.error(line, `the matrix has ${count} combinations; the most ${most}`);
  const count = axes.reduce((product, axis) => product * (axis.length || 1), 1);
  if (count > MAX_PRODUCT)
    return tooMany(count, exclude.length > 0 ? `before \`exclude\` is ${MAX_PRODUCT}` : undefined);

  const all = axes.length > 0 ? axes.reduce(cross) : [];
  for (const each of exclude) checkExclusion(each, all, report);
  const kept = all.filter((one) => !exclude.some((each) => has(one, each)));
  if (kept.length > MAX_COMBINATIONS) return tooMany(kept.length);
  const combinations = withIncluded(kept, include);
  if (combinations.length > MAX_COMBINATIONS) return tooMany(combinations.length);
  if (combinations.length > 0 || all.length === 0) return combinations;
  return report.error(given.keyLines.exclude ?? line, "`exclude` leaves no combination");
});

function cross(sofar: Combination[], axis: Combination[]): Combination[] {
  return sofar.flatMap((one) => axis.map((other) => merge(one, other)));
}

function merge(one: Combination, other: Combination): Combination {
  return {
    variables: { ...one.variables, ...other.variables },
    packages: [...new Set([...one.packages, ...other.packages])],
  };
}

function has(whole: Combination, part: Combination): boolean {
  return (
    Object.entries(part.variables).every(([name, value]) => whole.variables[name] === value) &&
    part.packages.every((name) => whole.packages.includes(name))
  );
}

/** A mistyped exclusion would let its combination run. */
function checkExclusion(exclusion: Pick, all: Combination[], report: Report): void {
  const known = Object.keys(all[0]?.variables ?? {});
  const unknown = Object.keys(exclusion.variables).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = known.length > 0 ? suggestion(unknown, known) : "the matrix has no `variables`";
    report.error(
      exclusion.line,
      `\`exclude\` names the unknown variable ${quoted(unknown)}; ${hint}`,
    );
  } else if (!all.some((one) => has(one, exclusion))) {
    report.warn(exclusion.line, "this item of `exclude` matches no combination");
  }
}

/** As on GitHub, an item extends each combination whose own values it keeps, or else is a new one. */
function withIncluded(originals: Combination[], include: Pick[]): Combination[] {
  const extended = [...originals];
  const added: Combination[] = [];
  for (const item of include) {
    let isPlaced = false;
    for (const [index, original] of originals.entries()) {
      const shared = Object.entries(item.variables).filter(([name]) =>
        Object.hasOwn(original.variables, name),
      );
      const packages = original.packages.length > 0 ? item.packages : [];
      if (!has(original, { variables: Object.fromEntries(shared), packages })) continue;
      extended[index] = merge(extended[index] ?? original, item);
      isPlaced = true;
    }
    if (!isPlaced) added.push({ variables: item.variables, packages: item.packages });
  }
  return [...extended, ...added];
}
