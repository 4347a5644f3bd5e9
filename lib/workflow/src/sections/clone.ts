import { described, type Field, flag, section, wholeNumber } from "../fields.ts";

/** Says how much of the repository a workflow's workspace starts with. */
export interface CloneOptions {
  skip: boolean;
  /** Zero means one commit. */
  depth: number;
  /** This is set by a `depth: 0` that was written out, which asks for the whole history. */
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
    depth: described("How many commits to fetch. The default is 1, and 0 is all.", wholeNumber),
    submodules: described("Fetches submodules.", flag),
    tags: described("Fetches every tag.", flag),
  },
  { "fetch-depth": "use `depth`", "fetch-tags": "use `tags`", lfs: "LFS files are always fetched" },
);

/** These are Tangled's defaults, which a workflow for its microvm engine counts on. */
export const MICROVM_CLONE: CloneOptions = { ...DEFAULT_CLONE, submodules: true, tags: true };

/** Reads the options, or `true` or `false` for whether to clone at all. */
export function cloneWith(defaults: CloneOptions): Field<CloneOptions> {
  const skipped = { ...DEFAULT_CLONE, skip: true };
  return {
    schema: { anyOf: [options.schema, flag.schema] },
    read(value, name, report) {
      if (value.kind === "text") return flag.read(value, name, report) ? defaults : skipped;
      const given = options.read(value, name, report);
      if (!given) return undefined;
      const base = given.skip ? skipped : defaults;
      const { skip = false, depth = 0, submodules = base.submodules, tags = base.tags } = given;
      for (const key of ["submodules", "depth", "tags"] as const) {
        if (!skip || !given[key]) continue;
        report.warn(
          given.keyLines[key] ?? given.line,
          `invalid configuration: cannot apply \`clone.skip\` and \`clone.${key}\``,
        );
      }
      return {
        skip,
        depth,
        submodules,
        tags,
        ...(given.depth === 0 && !skip && { isWhole: true }),
      };
    },
  };
}

export const clone: Field<CloneOptions> = cloneWith(DEFAULT_CLONE);
