import { decodeManifest } from "./decode.ts";
import { nearestWord, quoted, type Report } from "./diagnostics.ts";
import { DEFAULT_ENGINE, MICROVM, RUNNABLE_ENGINES } from "./engines.ts";
import type { JsonSchema } from "./fields.ts";
import { MAX_MANIFEST_BYTES } from "./limits.ts";
import { reportPasteDamage } from "./paste-damage.ts";
import type { Cache } from "./sections/cache.ts";
import { type CloneOptions, DEFAULT_CLONE, MICROVM_CLONE } from "./sections/clone.ts";
import { isNixos } from "./sections/container.ts";
import type { Dependencies } from "./sections/dependencies.ts";
import type { Variables } from "./sections/environment.ts";
import type { Combination } from "./sections/matrix.ts";
import type { Reuse } from "./sections/reuse.ts";
import type { Services } from "./sections/services.ts";
import type { Shell } from "./sections/shell.ts";
import type { Step } from "./sections/steps.ts";
import type { Condition } from "./sections/when.ts";
import { definitionFor, type Given } from "./sections/workflow.ts";
import { fillTemplates, isTemplate } from "./templates.ts";
import { parseYaml, type Value } from "./yaml-tree.ts";

export { DEFAULT_ENGINE, RUNNABLE_ENGINES } from "./engines.ts";

/** A manifest is a workflow file that was read without errors, whatever the trigger. */
export interface Manifest extends Dependencies, Services {
  /** This is the file as clean UTF-8 text, which is what travels to a spindle. */
  raw: string;
  engine: string;
  when: Condition[];
  whenLine: number;
  clone: CloneOptions;
  environment: Variables;
  steps: Step[];
  timeoutMs?: number;
  /** Says whether the user's steps have a network. */
  network: boolean;
  /** Says whether a newer push to the same ref cancels a run. */
  interruptible: boolean;
  reuse?: Reuse;
  /** Lists the names of the areas that it checks. */
  observes: string[];
  caches: Cache[];
  /** These globs select the files to keep. */
  artifacts: string[];
  /** This is empty for a workflow that has none. */
  matrix: Combination[];
  /** These are workflow files, as they were written. */
  needs: string[];
  /** This holds the line of each of `needs`. */
  needLines: number[];
  /** This is an OCI image. It is absent for one that Nixery makes. */
  image?: string;
  runsOn: string[];
  /** This shell is for the steps that name none. */
  shell?: Shell;
  /** Maps a flake's name to its reference. */
  registry: Record<string, string>;
  /** Maps a binary cache's URL to its public key. */
  substituters: Record<string, string>;
}

/** Editors check a manifest against this schema. */
export const manifestSchema: JsonSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Workflow",
  ...definitionFor(DEFAULT_ENGINE).schema,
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
  const source = parseSource(contents, report);
  return source && readManifest(source.tree, source.raw, report);
}

/** This is the half of `parseManifest` that knows only YAML. */
export function parseSource(
  contents: Uint8Array | string,
  report: Report,
): { raw: string; tree: Value } | undefined {
  if (contents.length > MAX_MANIFEST_BYTES) return reportTooLarge(report);
  const raw = decodeManifest(contents, report);
  if (raw === undefined || reportPasteDamage(raw, report)) return undefined;
  const tree = parseYaml(raw, report);
  return tree && { raw, tree };
}

/** This is the half of `parseManifest` that knows the keys. */
export function readManifest(tree: Value, raw: string, report: Report): Manifest | undefined {
  if (tree.kind === "empty") return report.error(1, "the file is empty; a workflow needs `steps`");
  const named = tree.kind === "map" ? tree.entries.get("engine")?.value : undefined;
  const engine = (named?.kind === "text" && named.text) || DEFAULT_ENGINE;
  report.hasMachine = engine === MICROVM && report.spindle.hasMicrovm === true;

  const given = definitionFor(engine).read(tree, "the workflow", report);
  if (!given) return undefined;
  if (!("matrix" in given) && RUNNABLE_ENGINES.includes(engine)) fillTemplates(tree, {}, report);
  if (report.errors.length > 0) return undefined;
  if (!given.steps?.length) {
    const line = given.keyLines.steps ?? given.line;
    return report.error(
      line,
      "the workflow has no `steps`; add a list of them, each with a `command`",
    );
  }
  checkTogether(given, engine, report);
  if (report.errors.length > 0) return undefined;
  tellOfEngine(engine, given.keyLines.engine ?? 1, report);

  return {
    raw,
    engine,
    when: given.when ?? [],
    whenLine: given.keyLines.when ?? 1,
    clone: given.clone ?? (engine === MICROVM ? MICROVM_CLONE : DEFAULT_CLONE),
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
    needs: (given.needs ?? []).map(({ name }) => name),
    needLines: (given.needs ?? []).map(({ line }) => line),
    image: given.image && !isNixos(given.image) ? given.image : undefined,
    runsOn: [...new Set(given.runs_on)],
    shell: given.shell,
    registry: given.registry ?? {},
    substituters: { ...given.caches, ...given.substituters },
    ...(given.services ?? { services: [], nixos: { redis: [] } }),
  };
}

/** Reports keys that cannot stand together. */
function checkTogether(given: Given, engine: string, report: Report): void {
  const { image, dependencies, keyLines } = given;
  for (const key of ["reuse", "observes"] as const) {
    if (given[key] && given.clone?.skip)
      report.error(keyLines[key] ?? 1, `\`${key}\` needs the files that \`clone\` skips`);
  }
  const hasPackages = dependencies && dependencies.packages.length + dependencies.flakes.length > 0;
  if (!image || isNixos(image) || isTemplate(image) || !hasPackages) return;
  // The operator of a microvm engine may have NixOS images under any name.
  report[engine === MICROVM ? "containerLimit" : "error"](
    keyLines.image ?? 1,
    `\`dependencies\` cannot be added to the image ${quoted(image)}; remove \`image\`, or install them in a step`,
  );
}

function tellOfEngine(engine: string, line: number, report: Report): void {
  if (engine === MICROVM && !report.hasMachine)
    report.note(line, "Skein runs a `microvm` workflow in containers, one for each step");
  if (RUNNABLE_ENGINES.includes(engine)) return;
  report[nearestWord(engine, RUNNABLE_ENGINES) ? "warn" : "note"](
    line,
    `engine ${quoted(engine)} runs only on a spindle that has it; Skein's has \`${DEFAULT_ENGINE}\` and \`${MICROVM}\``,
  );
}
