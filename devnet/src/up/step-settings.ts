// The settings for running steps, which the spindle gets and `skein ci run` can borrow.
import { UserError } from "@skein/runtime/errors";
import { writeFileAtomically } from "@skein/runtime/files";
import type { Environment } from "@skein/runtime/settings";
import { z } from "zod";
import { shellWord } from "../seed/accounts.ts";
import type { StepNetwork } from "../step-network/step-network.ts";
import type { EngineChoice } from "./engine.ts";
import type { Layout } from "./layout.ts";

const CI_ENV_FILE = "ci.env";

export interface StepPlace {
  engine: EngineChoice;
  nixery: string | undefined;
  stepNetwork?: StepNetwork;
}

/** A real Nixery's images install flakes, for which this machine's engine has a network to give. */
export function hasEngineNetwork({ engine, nixery }: StepPlace): boolean {
  return Boolean(nixery) && engine.name === "docker" && !engine.isPrivate;
}

export function stepSettingsOf(layout: Layout, place: StepPlace): Environment {
  const { engine, nixery, stepNetwork } = place;
  return {
    DOCKER_HOST: engine.name === "docker" ? engine.dockerHost : undefined,
    SPINDLE_NIXERY_PIPELINES_NIXERY: nixery ?? layout.host("registry"),
    SPINDLE_NIXERY_PIPELINES_NETWORK:
      stepNetwork?.name ?? (hasEngineNetwork(place) ? "bridge" : "none"),
    ...(stepNetwork && {
      SPINDLE_PIPELINES_VARIABLES: JSON.stringify({ ...stepNetwork.variables, ...ownVariables() }),
    }),
  };
}

/** Those that the shell already gives to steps. */
function ownVariables(): Record<string, string> {
  const { SPINDLE_PIPELINES_VARIABLES: text, SPINDLE_NIXERY_PIPELINES_VARIABLES } = process.env;
  try {
    const given: unknown = JSON.parse(text || SPINDLE_NIXERY_PIPELINES_VARIABLES || "{}");
    return z.record(z.string(), z.string()).parse(given);
  } catch {
    throw new UserError("SPINDLE_PIPELINES_VARIABLES must be a JSON object of texts");
  }
}

export function writeCiEnv(layout: Layout, place: StepPlace): Promise<void> {
  const lines = Object.entries(stepSettingsOf(layout, place)).flatMap(([name, value]) =>
    value ? [`export ${name}=${shellWord(value)}\n`] : [],
  );
  return writeFileAtomically(layout.path(CI_ENV_FILE), lines.join(""));
}
