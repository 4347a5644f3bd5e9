// The settings for running steps, which the spindle gets and `skein ci run` can borrow.
import type { StepNetwork } from "../step-network/step-network.ts";
import { withOwnVariables } from "../step-network/variables.ts";
import type { EngineChoice } from "./engine.ts";
import type { Layout } from "./layout.ts";

export interface StepPlace {
  engine: EngineChoice;
  nixery: string | undefined;
  stepNetwork?: StepNetwork;
}

/** A real Nixery's images install flakes, for which this machine's engine has a network to give. */
export function hasEngineNetwork({ engine, nixery }: StepPlace): boolean {
  return Boolean(nixery) && engine.name === "docker" && !engine.isPrivate;
}

export function stepSettingsOf(layout: Layout, place: StepPlace): Record<string, string> {
  const { nixery, stepNetwork } = place;
  return {
    SPINDLE_NIXERY_PIPELINES_NIXERY: nixery ?? layout.host("registry"),
    SPINDLE_NIXERY_PIPELINES_NETWORK:
      stepNetwork?.name ?? (hasEngineNetwork(place) ? "bridge" : "none"),
    ...(stepNetwork && {
      SPINDLE_PIPELINES_VARIABLES: withOwnVariables(stepNetwork.variables, process.env),
    }),
  };
}
