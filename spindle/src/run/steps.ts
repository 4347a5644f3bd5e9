// A released path, for callers that have a manifest. New code compiles a plan for the runner.
import type { EarlyCheckout } from "@skein/runner/early-checkout";
import type { Upcoming, Workspace } from "@skein/runner/executors/executor";
import * as runner from "@skein/runner/steps";
import { userSteps } from "@skein/runner/user-steps";
import type { Manifest } from "@skein/workflow/manifest";
import { type Plan, planOf } from "@skein/workflow/plan";

export type { PlannedStep, Recording, UserStep } from "@skein/runner/steps";

export type StepSource = Omit<runner.StepSource, "plan"> & { manifest: Manifest };

export function withPlan<Source extends StepSource>(source: Source): Source & { plan: Plan } {
  const ref = source.variables.TANGLED_REF ?? "";
  return { ...source, plan: planOf(source.manifest, { kind: "manual", ref }) };
}

export function upcomingCommands(manifest: Manifest): Upcoming[] {
  const { clone } = manifest;
  const steps = workSteps({ manifest, variables: {}, secrets: {} } as StepSource, undefined);
  const submodules = !clone.skip && clone.submodules ? [{ network: true }] : [];
  return [...submodules, ...steps.flatMap(({ upcoming }) => upcoming ?? [])];
}

export function startCheckout(source: StepSource, workspace: Workspace): EarlyCheckout | undefined {
  return runner.startCheckout(withPlan(source), workspace);
}

export function cloneStep(source: StepSource, checkout: EarlyCheckout): runner.PlannedStep {
  return runner.cloneStep(withPlan(source), checkout);
}

export function workSteps(
  source: StepSource,
  recording: runner.Recording | undefined,
): runner.PlannedStep[] {
  const planned = withPlan(source);
  return [
    ...runner.installSteps(planned),
    ...(recording?.before() ?? []),
    ...userSteps(planned, (step) => recording?.watch(step) ?? step.run([])),
  ];
}
