// The keys at the top of a workflow file.
import { DEFAULT_ENGINE, MICROVM, RUNNABLE_ENGINES } from "../engines.ts";
import {
  described,
  duration,
  type Field,
  filled,
  flag,
  listOf,
  type Section,
  section,
  text,
} from "../fields.ts";
import { virtualisation } from "../nixos/options.ts";
import {
  advise,
  CONDITION_KEYS,
  type Guards,
  LABEL_KEYS,
  ORDER_KEYS,
  SWITCH_KEYS,
} from "../unknown-keys.ts";
import { caches } from "./cache.ts";
import { clone, cloneWith, MICROVM_CLONE } from "./clone.ts";
import { GITHUB_LABEL, image, runsOn } from "./container.ts";
import { dependencies } from "./dependencies.ts";
import { environment } from "./environment.ts";
import { matrix } from "./matrix.ts";
import { needs } from "./needs.ts";
import { binaryCaches, registry, substituters } from "./nix.ts";
import { workspaceGlobs } from "./paths.ts";
import { reuse } from "./reuse.ts";
import { services } from "./services.ts";
import { shell } from "./shell.ts";
import { steps } from "./steps.ts";
import { when } from "./when.ts";

const KEYS = {
  steps: described("Run in order, up to the first that fails.", steps),
  when: described("Rules, of which one must match.", when),
  needs: described("Workflow files that must pass first. It gets their artifacts.", needs),
  engine: described("What runs the steps.", text, { examples: RUNNABLE_ENGINES }),
  image: described("An OCI image for the steps, in place of `dependencies`.", image),
  runs_on: described("The labels that a worker must have.", runsOn),
  clone: described("How the repository is checked out.", clone),
  dependencies: described("Packages, under nixpkgs or under a flake's address.", dependencies),
  services: described("Programs that run beside the steps, and answer on localhost.", services),
  environment,
  shell: described("What runs each step's command, such as `bash -e`.", shell),
  timeout: described("The longest that all steps may take, such as 20m.", duration),
  network: described(
    "False cuts the steps off from the network.",
    filled(flag, "warn", "so the steps have a network"),
  ),
  interruptible: described("False lets a run finish after a newer push.", flag),
  reuse: described("Lets an earlier result stand while the inputs are unchanged.", reuse),
  observes: described("The areas of .tangled/areas.yml that it checks.", listOf(text)),
  cache: described("What to carry from one run to the next.", caches),
  artifacts: described("Globs for the files to keep.", workspaceGlobs),
  matrix: described("Makes one workflow for each combination.", matrix),
  registry: described("For a flake's name, such as nixpkgs, the flake to use.", registry),
  substituters: described("For each Nix binary cache's URL, its public key.", substituters),
  caches: described("An earlier name for `substituters`.", binaryCaches),
  virtualisation: described("NixOS options that only a real microVM can have.", virtualisation),
};

export type Given = Section<typeof KEYS>;

const HINTS = {
  jobs: "a file is one job: put `steps` at the top, and other jobs in other files",
  "timeout-minutes": "use `timeout`, such as `timeout: 10m`",
  concurrency: "a newer push cancels a run, unless it has `interruptible: false`",
  env: "use `environment`",
  strategy: "put `matrix` at the top, with `variables` and `packages`",
  areas: "name areas in .tangled/areas.yml, and list them under `observes`",
  name: "a workflow is named by its file",
  container: "use `image`",
  defaults: "put `shell` at the top, and `workdir` on each step",
  ...advise("workdir allow_failure", "put it on each step"),
};

const GUARDS: Guards = {
  refused: {
    ...advise(
      `on trigger triggers ${CONDITION_KEYS}`,
      "use `when`, with a list of `event` and `branch` rules",
    ),
    ...advise(
      "event events branch branches tag tags paths types changes push pull_request paths-ignore branches-ignore tags-ignore",
      "put `event`, `branch`, `tag`, `paths` and `types` in a rule under `when`",
    ),
    ...advise("schedule cron", "add a rule under `when`, with `event: schedule` and `cron`"),
    ...advise(`manual workflow_dispatch ${SWITCH_KEYS}`, "use `when: {event: manual}`"),
    ...advise(`workflow_run ${ORDER_KEYS}`, "use `needs`, such as `needs: [test.yml]`"),
    ...advise(LABEL_KEYS, "use `runs_on`, with a list of labels"),
    ...advise("network_mode offline", "use `network: false`"),
    ...advise("exclude include", "put it under `matrix`"),
    ...advise("user run_as", "put `user` on each step"),
    status: "put `status` under a step's `when`",
  },
  guarded: ["when", "needs", "runs_on", "network"],
  // GitHub's own machines are all alike, so a label of theirs asks for nothing special.
  intercept(key, { keyLine, value }, report) {
    const labels = value.kind === "list" ? value.items : [value];
    if (
      key !== "runs-on" ||
      !labels.every((each) => "text" in each && GITHUB_LABEL.test(each.text))
    )
      return false;
    const hint =
      "list the tools you need under `dependencies`, name an `image`, or choose a worker with `runs_on`";
    report.warn(keyLine, `unknown key \`runs-on\` is ignored; ${hint}`);
    return true;
  },
};

/** Another spindle's engine gives these keys meanings of its own. */
const unread: Field<never> = { schema: {}, read: () => undefined };
const FOREIGN = {
  image: unread,
  services: unread,
  registry: unread,
  substituters: unread,
  caches: unread,
  virtualisation: unread,
};

const nixery = section(KEYS, HINTS, GUARDS);
const microvm = section({ ...KEYS, clone: cloneWith(MICROVM_CLONE) }, HINTS, GUARDS);
const foreign = section({ ...KEYS, ...FOREIGN }, HINTS, GUARDS);

export function definitionFor(engine: string): Field<Given> {
  if (engine === DEFAULT_ENGINE) return nixery;
  return engine === MICROVM ? microvm : foreign;
}
