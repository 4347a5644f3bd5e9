import { posix } from "node:path";
import type { Argv } from "@skein/runtime/programs";
import type { Plan, PlanStep } from "@skein/workflow/plan";
import { CarriedVariables } from "./carried-variables.ts";
import type { Exit, Workspace } from "./executors/executor.ts";
import { textEntry, writeTar } from "./executors/entries.ts";
import { scriptArgv } from "./executors/scripts.ts";
import type { GitAccess } from "./git-access.ts";
import { offerProgress } from "./progress.ts";
import {
  commonVariables,
  type PlannedStep,
  type Recording,
  type StepSource,
  withNixConfig,
} from "./steps.ts";

/** This is a shell's exit code for a program that it cannot find. */
const NOT_FOUND = 127;

/** Gives the manifest's steps. `watch` is given each of them to run. */
export function userSteps(
  source: StepSource,
  watch: Recording["watch"],
  access?: GitAccess,
): PlannedStep[] {
  const { plan, secrets } = source;
  const carried = new CarriedVariables();
  return plan.steps.map((step, index): PlannedStep => {
    const { workdir, user, environment } = step;
    const number = index + 1;
    const place = { network: plan.network, user };
    return {
      ...step,
      upcoming: step.runsAfter.includes("success") ? place : undefined,
      run(workspace, log, signal) {
        const run = async (finished: string[]): Promise<Exit> => {
          const variables = withNixConfig(plan, {
            ...(plan.network && (await access?.offer(workspace, signal))),
            ...commonVariables(source),
            ...secrets,
            ...carried.values,
            ...environment,
            ...(await offerProgress(workspace, number, step, finished)),
            SKEIN_ENV: carried.pathIn(workspace),
          });
          const argv = await argvOf(plan, step, workspace, signal);
          const { PATH: path } = carried.values;
          const command = { ...place, argv, variables, path, workdir, output: log.output, signal };
          const exit = await workspace.run(command);
          if (exit.code === NOT_FOUND && path !== undefined)
            await log.say(`An earlier step set PATH through $SKEIN_ENV, to ${path}`);
          // A step's own failure says more than what it left half written.
          await carried.collect(workspace, signal).catch((error: unknown) => {
            if (exit.code === 0) throw error;
          });
          return exit;
        };
        return watch({ number, step, workspace, log, run });
      },
    };
  });
}

async function argvOf(
  { image }: Plan,
  { command, shell }: PlanStep,
  workspace: Workspace,
  signal: AbortSignal,
): Promise<Argv> {
  if (!shell) return image ? scriptArgv(command) : ["bash", "-c", command];
  if (!shell.isFile) return [...shell.argv, command];
  const file = ".skein/script";
  await workspace.unpack(writeTar([textEntry(file, command, 0o755)]), signal);
  const path = posix.join(workspace.root, file);
  return shell.argv.map((word) => word.replaceAll("{0}", path)) as Argv;
}
