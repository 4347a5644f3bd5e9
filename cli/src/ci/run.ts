import { randomBytes } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";
import { withNetworkSettings } from "@skein/devnet/borrowed-settings";
import { lineAsText } from "@skein/lexicons/log-lines";
import { DockerExecutor } from "@skein/runner/executors/docker/executor";
import type { LogSink } from "@skein/runner/log/step-log";
import { pipelineConfig, pipelineSchema } from "@skein/runner/settings";
import type { Trigger as WireTrigger } from "@skein/runner/trigger";
import { pipelineVariables } from "@skein/runner/variables";
import { runPlan } from "@skein/runner/workflow";
import { UserError } from "@skein/runtime/errors";
import { type Environment, readSettings } from "@skein/runtime/settings";
import { printableLine } from "@skein/runtime/terminal";
import { compileWorkflows, isNamed, type CompiledWorkflow } from "@skein/workflow/compile";
import { type Input, inputsFault } from "@skein/workflow/inputs";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { withNeeds } from "@skein/workflow/needs";
import { isOnlyForTags, shortRef, type Trigger } from "@skein/workflow/trigger";
import type { Context } from "../command/context.ts";
import type { Plan } from "../command/define.ts";
import { splitPair } from "../fields.ts";
import { readWorkflows } from "./files.ts";
import { fullRef } from "./full-ref.ts";
import { runInOrder } from "./local-pipeline.ts";
import { copyWorkingTree, findWorkingTree, type WorkingTree } from "./working-tree.ts";

/**
 * These are the flags of `skein ci run`, which stand in for a knot's trigger and a spindle's
 * secrets.
 */
export interface RunOptions {
  input?: string[];
  secret?: string[];
  nixery?: string;
  event?: Trigger["kind"];
  ref?: string;
}

const TO_TERMINAL: LogSink = {
  write: (line) => new Promise((done) => process.stdout.write(lineAsText(line), () => done())),
};

/** Runs the plans that a spindle would, on this machine's own Docker. */
export async function planRun(
  name: string | undefined,
  options: RunOptions,
  context: Context,
): Promise<Plan<{ results: string[] }>> {
  const tree = await findWorkingTree();
  const { event: kind = "manual", ref = tree.ref } = options;
  const trigger = { kind, ref: await fullRef(ref) };
  const files = await choose(join(tree.root, WORKFLOW_FOLDER), name, trigger);
  const inputs = (options.input ?? []).map(splitPair);
  const fault = inputsFault(inputs);
  if (fault) throw new UserError(fault);
  const secrets = Object.fromEntries((options.secret ?? []).map(readSecret));
  const env: Environment = {
    ...(await withNetworkSettings(process.env)),
    ...(options.nixery && { SPINDLE_PIPELINES_NIXERY: options.nixery }),
  };
  // Docker's client reads it from there.
  if (env.DOCKER_HOST) process.env.DOCKER_HOST = env.DOCKER_HOST;
  const config = pipelineConfig(readSettings(pipelineSchema, env));

  const workDir = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "skein", "ci");
  const executor = new DockerExecutor({ ...config, hostname: "skein-ci-run", workDir });
  const told = asOnTheWire(trigger, tree, inputs);

  const apply = async (): Promise<{ results: string[] }> => {
    const { results, hasFailed } = await runInOrder(
      files,
      trigger,
      async (workflow, plan, recording) => {
        await executor.check();
        console.log(printableLine(`# ${workflow}`));
        const id = randomBytes(6).toString("hex");
        const pipeline = { knot: told.repo.knot, rkey: id };
        return runPlan({
          id,
          plan,
          executor,
          secrets,
          variables: pipelineVariables(pipeline, told, "file:///tangled/workspace"),
          timeLimits: config.timeLimits,
          checkOut: (folder, clone, signal) => copyWorkingTree(tree, folder, clone, signal),
          record: async () => recording,
          log: TO_TERMINAL,
          signal: context.signal,
        });
      },
    );
    if (hasFailed) context.exitCode = 1;
    return { results };
  };
  return { action: `run ${files.map(({ file }) => file).join(", ")}`, apply };
}

async function choose(
  folder: string,
  name: string | undefined,
  trigger: Trigger,
): Promise<CompiledWorkflow[]> {
  const all = compileWorkflows(await readWorkflows([folder]), trigger);
  if (all.length === 0) throw new UserError(`there are no workflow files in ${folder}`);
  if (!name) return all.map((compiled) => unlessForTags(compiled, trigger));
  const chosen = withNeeds(all, ({ file }) => isNamed(file, name));
  if (chosen.length > 0) return chosen;
  throw new UserError(
    `there is no workflow named ${name}; the choices are ${all.map(({ file }) => file).join(", ")}`,
  );
}

/** A branch is tried before it is pushed or proposed, so only a release's workflows are left out. */
function unlessForTags(compiled: CompiledWorkflow, { ref }: Trigger): CompiledWorkflow {
  const isForTags = isOnlyForTags(compiled.manifest?.when ?? []);
  if (!compiled.runs || !isForTags || shortRef(ref)?.type === "tag") return compiled;
  return { ...compiled, runs: false, skipReason: "it is only for tags; name it to run it" };
}

/** Gives what a knot would say of the trigger, which the steps' variables are made from. */
function asOnTheWire({ kind, ref }: Trigger, tree: WorkingTree, inputs: Input[]): WireTrigger {
  const { name, commit: sha } = tree;
  const repo = { knot: "localhost", did: "did:web:localhost", repo: name, defaultBranch: "" };
  const manual = { sha, ref, inputs };
  if (kind === "schedule")
    return { kind: "manual", repo, manual, schedule: { dueAt: new Date().toISOString() } };
  if (kind !== "pull_request") return { kind, repo, manual };
  const [sourceBranch = "", targetBranch = ""] = [tree.ref, ref].map(
    (each) => shortRef(each)?.name,
  );
  const pullRequest = { action: "create", sourceBranch, targetBranch, sourceSha: sha };
  return { kind, repo, manual, pullRequest };
}

/** A secret comes from the environment, so that no value is in a command line. */
function readSecret(key: string): [string, string] {
  const value = process.env[key];
  if (value) return [key, value];
  throw new UserError(
    `--secret takes the name of a variable that is set, and ${key.split("=")[0]} is not`,
  );
}
