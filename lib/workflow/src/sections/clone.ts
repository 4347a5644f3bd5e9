import { type Field, flag, section, wholeNumber } from "../fields.ts";

export interface CloneOptions {
  skip: boolean;
  /** Zero means one commit. */
  depth: number;
  submodules: boolean;
}

export const DEFAULT_CLONE: CloneOptions = { skip: false, depth: 0, submodules: false };

const options = section(
  { skip: flag, depth: wholeNumber, submodules: flag },
  { "fetch-depth": "use `depth`" },
);

/** The options, or `true` or `false` for whether to clone at all. */
export const clone: Field<CloneOptions> = {
  read(value, name, report) {
    if (value.kind === "text") return { ...DEFAULT_CLONE, skip: !flag.read(value, name, report) };
    const given = options.read(value, name, report);
    if (!given) return undefined;
    const { skip = false, depth = 0, submodules = false } = given;
    for (const key of ["submodules", "depth"] as const) {
      if (!skip || !given[key]) continue;
      report.warn(
        given.keyLines[key] ?? given.line,
        `invalid configuration: cannot apply \`clone.skip\` and \`clone.${key}\``,
      );
    }
    return { skip, depth, submodules };
  },
};
