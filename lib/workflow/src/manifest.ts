import { decodeManifest } from "./decode.ts";
import { quoted, type Report } from "./diagnostics.ts";
import { described, duration, flag, type JsonSchema, listOf, section, text } from "./fields.ts";
import { MAX_MANIFEST_BYTES } from "./limits.ts";
import { reportPasteDamage } from "./paste-damage.ts";
import { type Cache, caches } from "./sections/cache.ts";
import { clone, type CloneOptions, DEFAULT_CLONE } from "./sections/clone.ts";
import { type Dependencies, dependencies } from "./sections/dependencies.ts";
import { environment, type Variables } from "./sections/environment.ts";
import { type Combination, matrix } from "./sections/matrix.ts";
import { workspaceGlobs } from "./sections/paths.ts";
import { type Reuse, reuse } from "./sections/reuse.ts";
import { type Step, steps } from "./sections/steps.ts";
import { type Condition, when } from "./sections/when.ts";
import { parseYaml } from "./yaml-tree.ts";

export const DEFAULT_ENGINE = "nixery";

export interface Manifest extends Dependencies {
  /** The file as clean UTF-8 text, which is what travels to a spindle. */
  raw: string;
  engine: string;
  when: Condition[];
  whenLine: number;
  clone: CloneOptions;
  environment: Variables;
  steps: Step[];
  timeoutMs?: number;
  /** Whether the user's steps have a network. */
  network: boolean;
  /** Whether a newer push to the same ref cancels a run. */
  interruptible: boolean;
  reuse?: Reuse;
  /** The names of the areas that it checks. */
  observes: string[];
  caches: Cache[];
  /** Globs for the files to keep. */
  artifacts: string[];
  /** Empty for a workflow that has none. */
  matrix: Combination[];
}

const definition = section(
  {
    steps: described("Run in order, up to the first that fails.", steps),
    when: described("Rules, of which one must match.", when),
    engine: described("What runs the steps.", text, { examples: [DEFAULT_ENGINE] }),
    clone: described("How the repository is checked out.", clone),
    dependencies: described("Packages, under nixpkgs or under a flake's address.", dependencies),
    environment,
    timeout: described("The longest that all steps may take, such as 20m.", duration),
    network: described("False cuts the steps off from the network.", flag),
    interruptible: described("False lets a run finish after a newer push.", flag),
    reuse: described("Lets an earlier result stand while the inputs are unchanged.", reuse),
    observes: described("The areas of .tangled/areas.yml that it checks.", listOf(text)),
    cache: described("What to carry from one run to the next.", caches),
    artifacts: described("Globs for the files to keep.", workspaceGlobs),
    matrix: described("Makes one workflow for each combination.", matrix),
  },
  {
    on: "use `when`, with a list of `event` and `branch` rules",
    jobs: "a file is one job: put `steps` at the top, and other jobs in other files",
    "timeout-minutes": "use `timeout`, such as `timeout: 10m`",
    concurrency: "a newer push cancels a run, unless it has `interruptible: false`",
    schedule: "add a rule under `when`, with `event: schedule` and `cron`",
    env: "use `environment`",
    strategy: "put `matrix` at the top, with `variables` and `packages`",
    areas: "name areas in .tangled/areas.yml, and list them under `observes`",
    name: "a workflow is named by its file",
    "runs-on": "list the tools you need under `dependencies`",
    image: "list the tools you need under `dependencies`",
  },
);

/** For editors. */
export const manifestSchema: JsonSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Workflow",
  ...definition.schema,
  required: ["steps"],
};

export function reportTooLarge(report: Report): undefined {
  return report.error(
    1,
    `the file is larger than ${MAX_MANIFEST_BYTES / 1024} KiB; move long scripts into the repository`,
  );
}

/** Reads one workflow file. Returns nothing if `report` gained an error. */
export function parseManifest(contents: Uint8Array | string, report: Report): Manifest | undefined {
  if (contents.length > MAX_MANIFEST_BYTES) return reportTooLarge(report);
  const raw = decodeManifest(contents, report);
  if (raw === undefined || reportPasteDamage(raw, report)) return undefined;
  const tree = parseYaml(raw, report);
  if (!tree) return undefined;
  if (tree.kind === "empty") return report.error(1, "the file is empty; a workflow needs `steps`");

  const given = definition.read(tree, "the workflow", report);
  if (!given || report.errors.length > 0) return undefined;
  if (!given.steps?.length) {
    const line = given.keyLines.steps ?? given.line;
    return report.error(
      line,
      "the workflow has no `steps`; add a list of them, each with a `command`",
    );
  }

  for (const key of ["reuse", "observes"] as const) {
    if (given[key] && given.clone?.skip)
      return report.error(
        given.keyLines[key] ?? 1,
        `\`${key}\` needs the files that \`clone\` skips`,
      );
  }

  const engine = given.engine || DEFAULT_ENGINE;
  if (engine !== DEFAULT_ENGINE) {
    report.warn(
      given.keyLines.engine ?? 1,
      `engine ${quoted(engine)} runs only on a spindle that has it; Skein's has \`${DEFAULT_ENGINE}\``,
    );
  }
  return {
    raw,
    engine,
    when: given.when ?? [],
    whenLine: given.keyLines.when ?? 1,
    clone: given.clone ?? DEFAULT_CLONE,
    packages: given.dependencies?.packages ?? [],
    flakes: given.dependencies?.flakes ?? [],
    environment: given.environment ?? {},
    steps: given.steps,
    timeoutMs: given.timeout,
    network: given.network ?? true,
    interruptible: given.interruptible ?? true,
    reuse: given.reuse,
    observes: [...new Set(given.observes)],
    caches: given.cache ?? [],
    artifacts: given.artifacts ?? [],
    matrix: given.matrix ?? [],
  };
}
