import { described, type Field, flag, section, wholeNumber } from "../fields.ts";

export interface CloneOptions {
  skip: boolean;
  /** Zero means one commit. */
  depth: number;
  /** Set by a `depth: 0` that was written out, which asks for the whole history. */
  isWhole?: boolean;
  submodules: boolean;
  tags: boolean;
}

export const DEFAULT_CLONE: CloneOptions = {
  skip: false,
  depth: 0,
  submodules: false,
  tags: false,
};

const options = section(
  {
    skip: described("Starts with an empty workspace.", flag),
    depth: described("How many commits to fetch. The default is 1.", wholeNumber),
    submodules: described("Fetches submodules.", flag),
    tags: described("Fetches every tag.", flag),
  },
  { "fetch-depth": "use `depth`", "fetch-tags": "use `tags`", lfs: "LFS files are always fetched" },
);

/** The options, or `true` or `false` for whether to clone at all. */
export const clone: Field<CloneOptions> = {
  schema: { anyOf: [options.schema, flag.schema] },
  read(value, name, report) {
    if (value.kind === "text") return { ...DEFAULT_CLONE, skip: !flag.read(value, name, report) };
    const given = options.read(value, name, report);
    if (!given) return undefined;
    const { skip = false, depth = 0, submodules = false, tags = false } = given;
    for (const key of ["submodules", "depth", "tags"] as const) {
      if (!skip || !given[key]) continue;
      report.warn(
        given.keyLines[key] ?? given.line,
        `invalid configuration: cannot apply \`clone.skip\` and \`clone.${key}\``,
      );
    }
    return { skip, depth, submodules, tags };
  },
};
