import { quoted } from "../diagnostics.ts";
import { described, type Field, listOf, refined, section, text, wrongKind } from "../fields.ts";
import { MAX_COMBINATIONS } from "../limits.ts";
import { packageNames } from "./dependencies.ts";
import type { Variables } from "./environment.ts";

export interface Combination {
  variables: Variables;
  packages: string[];
}

const values = listOf(text);

/** The choices along each axis. */
const variables: Field<Combination[][]> = {
  schema: { type: "object", additionalProperties: values.schema },
  read(value, name, report) {
    if (value.kind !== "map") return wrongKind(value, name, "a map of `NAME: [values]`", report);
    return [...value.entries].map(([variable, { keyLine, value: given }]) => {
      const choices = [...new Set(values.read(given, variable, report))];
      if (!/^[A-Za-z_]\w*$/.test(variable))
        report.error(keyLine, `${quoted(variable)} cannot be a variable's name`);
      if (choices.length === 0) report.error(keyLine, `${quoted(variable)} has no values`);
      return choices.map((choice) => ({ variables: { [variable]: choice }, packages: [] }));
    });
  },
};

export const matrix: Field<Combination[]> = refined(
  section({
    variables: described("For each variable, the values to try.", variables),
    packages: described("Packages to try. An inner list is tried together.", listOf(packageNames)),
  }),
  (given, line, report) => {
    const sets = (given.packages ?? []).map((packages) => ({ variables: {}, packages }));
    const axes = [...(given.variables ?? []), ...(sets.length > 0 ? [sets] : [])];
    if (axes.length === 0) return report.error(line, "a matrix needs `variables` or `packages`");
    const count = axes.reduce((product, axis) => product * (axis.length || 1), 1);
    if (count > MAX_COMBINATIONS)
      return report.error(
        line,
        `the matrix has ${count} combinations; the most is ${MAX_COMBINATIONS}`,
      );
    return axes.reduce((sofar, axis) =>
      sofar.flatMap((one) =>
        axis.map((other) => ({
          variables: { ...one.variables, ...other.variables },
          packages: [...one.packages, ...other.packages],
        })),
      ),
    );
  },
);
