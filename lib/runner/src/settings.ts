// The settings for running steps, which the spindle and `skein ci run` share.
import { about, parsedSetting, setting } from "@skein/runtime/settings";
import { z } from "zod";

const MINUTE_MS = 60_000;
const MIB = 2 ** 20;
/** The first that is set wins. */
const PREFIXES = ["SPINDLE_PIPELINES_", "SPINDLE_NIXERY_PIPELINES_"];

export function size(leastMib: number): z.ZodType<number, string> {
  return parsedSetting(`a size of at least ${leastMib}m, such as 512m or 4g`, (text) => {
    const [, amount, unit] = /^(\d{1,6}(?:\.\d+)?) ?([mg])(?:i?b)?$/.exec(text.toLowerCase()) ?? [];
    const mib = Number(amount) * (unit === "g" ? 1024 : 1);
    return mib >= leastMib ? Math.round(mib * MIB) : undefined;
  });
}

// Timers overflow after 24 days.
const timeLimit = setting.duration.refine(
  (ms) => ms <= 20 * 24 * 60 * MINUTE_MS,
  "must be at most 20d",
);

const variables = parsedSetting('a JSON object of texts, such as {"NAME":"value"}', (text) => {
  try {
    return z.record(z.string().regex(/^[^\s=\0]+$/), z.string()).parse(JSON.parse(text));
  } catch {
    return undefined;
  }
});

const registries = parsedSetting(
  "`none`, or registries with commas between, such as docker.io/library,ghcr.io",
  (text) => {
    const listed = text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    if (text === "none") return [];
    return listed.length > 0 && listed.every((each) => /^[\w.:[\]-]+(\/[\w.-]+)*$/.test(each))
      ? listed
      : undefined;
  },
);

export const PIPELINE_SETTINGS = {
  NIXERY: about(setting.host, "The source of images.", "`nixery.tangled.sh`"),
  NETWORK: about(
    z.string(),
    "A network for each workflow. Or `none`, or the name of one to join.",
    "`bridge`",
  ),
  WORKFLOW_TIMEOUT: about(
    timeLimit,
    "For a workflow that names no `timeout`. The image pull is not counted.",
    "`5m`",
  ),
  MAX_TIMEOUT: about(
    timeLimit,
    "The most that a workflow may ask for.",
    "`WORKFLOW_TIMEOUT` if that is set, else `1h`",
  ),
  MEMORY: about(size(16), "A step's memory.", "`4g`"),
  CPUS: about(
    parsedSetting("a number of cores, such as 2 or 0.5", (text) =>
      Number(text) >= 0.01 && Number(text) <= 4096 ? Number(text) : undefined,
    ),
    "A step's cores.",
    "2",
  ),
  PROCESSES: about(setting.count, "A step's processes.", "4096"),
  MAX_LOG_SIZE: about(
    size(1),
    "Then a workflow's log gets a notice, and its step goes on.",
    "`256m`",
  ),
  IMAGE_RETENTION: about(setting.duration, "How long an unused image is kept.", "`7d`"),
  VARIABLES: about(
    variables,
    "A JSON object of variables that every step gets, such as a proxy's or a mirror's address.",
    "none",
  ),
  REGISTRIES: about(
    registries,
    "Where an `image` may come from, such as `docker.io/library,ghcr.io`. Or `none`.",
    "any public registry",
  ),
  REGISTRY_AUTH_FILE: about(
    z.string(),
    "Credentials for registries, in the `config.json` that `docker login` writes.",
    "none",
  ),
  RUNTIME: about(
    z.string().trim(),
    "The engine's name for an OCI runtime, such as `runsc` for gVisor.",
    "the engine's own",
  ),
};

export const pipelineSchema: z.ZodObject<Record<never, z.ZodType>> = z.object(
  Object.fromEntries(
    PREFIXES.flatMap((prefix) =>
      Object.entries(PIPELINE_SETTINGS).map(([name, schema]) => [prefix + name, schema.optional()]),
    ),
  ),
);

/** These limits say how long a workflow may run. */
export interface TimeLimits {
  /** This limit is for a workflow that names none. */
  defaultMs: number;
  maxMs: number;
}

/** These settings, which the spindle and `skein ci run` share, say how steps are run and limited. */
export interface PipelineConfig {
  nixery: string;
  /** `bridge` makes a network for each workflow. Any other is the name of one to join. */
  stepNetwork: string;
  timeLimits: TimeLimits;
  stepLimits: { memoryBytes: number; cpus: number; processes: number };
  maxLogBytes: number;
  imageRetentionMs: number;
  stepVariables?: Record<string, string>;
  /**
   * Each is a host, or a host and the start of a path. The list is absent if the operator has given
   * none.
   */
  registries?: string[];
  registryAuthFile?: string;
  runtime?: string;
}

/** Takes settings that were read with `pipelineSchema` in their schema. */
export function pipelineConfig(settings: Record<string, unknown>): PipelineConfig {
  type Name = keyof typeof PIPELINE_SETTINGS;
  const value = <Key extends Name>(
    name: Key,
  ): z.output<(typeof PIPELINE_SETTINGS)[Key]> | undefined =>
    PREFIXES.map((prefix) => settings[prefix + name]).find((each) => each !== undefined) as never;
  return {
    nixery: value("NIXERY") ?? "nixery.tangled.sh",
    stepNetwork: value("NETWORK") ?? "bridge",
    timeLimits: {
      defaultMs: value("WORKFLOW_TIMEOUT") ?? 5 * MINUTE_MS,
      // An operator who has set only Tangled's timeout means it as a limit.
      maxMs: value("MAX_TIMEOUT") ?? value("WORKFLOW_TIMEOUT") ?? 60 * MINUTE_MS,
    },
    stepLimits: {
      memoryBytes: value("MEMORY") ?? 4096 * MIB,
      cpus: value("CPUS") ?? 2,
      processes: value("PROCESSES") ?? 4096,
    },
    maxLogBytes: value("MAX_LOG_SIZE") ?? 256 * MIB,
    imageRetentionMs: value("IMAGE_RETENTION") ?? 7 * 24 * 60 * MINUTE_MS,
    stepVariables: value("VARIABLES"),
    registries: value("REGISTRIES"),
    registryAuthFile: value("REGISTRY_AUTH_FILE"),
    runtime: value("RUNTIME"),
  };
}
