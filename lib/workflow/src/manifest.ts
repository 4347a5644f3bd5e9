import { decodeManifest } from "./decode.ts";
import { quoted, type Report } from "./diagnostics.ts";
import { section, text } from "./fields.ts";
import { MAX_MANIFEST_BYTES } from "./limits.ts";
import { clone, type CloneOptions, DEFAULT_CLONE } from "./sections/clone.ts";
import { type Dependencies, dependencies } from "./sections/dependencies.ts";
import { environment, type Variables } from "./sections/environment.ts";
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
}

const definition = section(
  { steps, when, engine: text, clone, dependencies, environment },
  {
    on: "use `when`, with a list of `event` and `branch` rules",
    jobs: "a file is one job: put `steps` at the top, and other jobs in other files",
    env: "use `environment`",
    name: "a workflow is named by its file",
    "runs-on": "list the tools you need under `dependencies`",
    image: "list the tools you need under `dependencies`",
  },
);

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
  const tree = raw === undefined ? undefined : parseYaml(raw, report);
  if (raw === undefined || !tree) return undefined;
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
  };
}
