import { randomBytes } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";
import { lineAsText } from "@skein/lexicons/log-lines";
import { UserError } from "@skein/runtime/errors";
import { readSettings } from "@skein/runtime/settings";
import { printableLine } from "@skein/runtime/terminal";
import { DockerEngine } from "@skein/runner/engines/docker/engine";
import { pipelineConfig, pipelineSchema } from "@skein/runner/settings";
import { pipelineVariables } from "@skein/runner/variables";
import { runWorkflow } from "@skein/runner/workflow";
import { compileWorkflows, isNamed } from "@skein/workflow/compile";
import { inputsFault } from "@skein/workflow/inputs";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { DEFAULT_ENGINE } from "@skein/workflow/manifest";
import type { Context } from "../command/context.ts";
import type { Plan } from "../command/define.ts";
import { splitPair } from "../command/fields.ts";
import { type LocalWorkflow, readWorkflows } from "./files.ts";
import { copyWorkingTree, findWorkingTree } from "./working-tree.ts";

export interface RunOptions {
  input?: string[];
  secret?: string[];
  nixery?: string;
}

/** Runs workflows one after another as a manual trigger, through the spindle's own engine. */
export async function planRun(
  name: string | undefined,
  options: RunOptions,
  context: Context,
): Promise<Plan<{ results: string[] }>> {
  const tree = await findWorkingTree();
  const files = await choose(join(tree.root, WORKFLOW_FOLDER), name);
  const inputs = (options.input ?? []).map(splitPair);
  const fault = inputsFault(inputs);
  if (fault) throw new UserError(fault);
  const secrets = Object.fromEntries((options.secret ?? []).map(readSecret));
  const env = {
    ...process.env,
    ...(options.nixery && { SPINDLE_PIPELINES_NIXERY: options.nixery }),
  };
  const config = pipelineConfig(readSettings(pipelineSchema, env));

  const workDir = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "skein", "ci");
  const engine = new DockerEngine({ ...config, hostname: "skein-ci-run", workDir });

  const repo = { knot: "localhost", did: "did:web:localhost", repo: tree.name, defaultBranch: "" };
  const trigger = {
    kind: "manual" as const,
    repo,
    manual: { sha: tree.commit, ref: tree.ref, inputs },
  };
  const apply = async (): Promise<{ results: string[] }> => {
    const { signal } = context;
    const results: string[] = [];
    const workflows = compileWorkflows(files, { kind: "manual", ref: tree.ref }).flatMap(
      (verdict) =>
        verdict.manifest
          ? verdict.variants.map(({ name: file, manifest }) => ({ ...verdict, file, manifest }))
          : verdict,
    );
    for (const { file, manifest, errors } of workflows) {
      if (!manifest || manifest.engine !== DEFAULT_ENGINE) {
        results.push(...errors.map(({ line, message }) => `${file}:${line}: error: ${message}`));
        if (manifest) results.push(`${file}: failed: unknown engine "${manifest.engine}"`);
        context.exitCode = 1;
        continue;
      }
      await engine.check();
      console.log(printableLine(`# ${file}`));
      const id = randomBytes(6).toString("hex");
      const { status, error } = await runWorkflow({
        id,
        manifest,
        engine,
        secrets,
        variables: pipelineVariables(
          { knot: repo.knot, rkey: id },
          trigger,
          "file:///tangled/workspace",
        ),
        timeLimits: config.timeLimits,
        checkOut: (folder, clone, signal) => copyWorkingTree(tree, folder, clone, signal),
        log: {
          write: (line) =>
            new Promise((done) => process.stdout.write(lineAsText(line), () => done())),
        },
        signal,
      });
      results.push(`${file}: ${error ? `${status}: ${error}` : "passed"}`);
      if (error) context.exitCode = 1;
    }
    return { results: results.map(printableLine) };
  };
  return { action: `run ${files.map((file) => file.name).join(", ")}`, apply };
}

async function choose(folder: string, name: string | undefined): Promise<LocalWorkflow[]> {
  const all = await readWorkflows([folder]);
  if (all.length === 0) throw new UserError(`there are no workflow files in ${folder}`);
  const chosen = all.filter((file) => !name || isNamed(file.name, name));
  if (chosen.length > 0) return chosen;
  throw new UserError(
    `there is no workflow named ${name}; the choices are ${all.map((file) => file.name).join(", ")}`,
  );
}

/** From the environment, so that no value is in a command line. */
function readSecret(key: string): [string, string] {
  const value = process.env[key];
  if (value) return [key, value];
  throw new UserError(
    `--secret takes the name of a variable that is set, and ${key.split("=")[0]} is not`,
  );
}
