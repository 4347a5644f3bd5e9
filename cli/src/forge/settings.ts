import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { describeError } from "@skein/runtime/errors";
import { readTextIfPresent } from "@skein/runtime/files";
import { z } from "zod";
import { CliError } from "../errors.ts";
import { host, httpOrigin, identifier } from "../fields.ts";
import { decodeText } from "../terminal/decode.ts";
import { readLimited } from "../terminal/files.ts";
import { variable } from "../terminal/variables.ts";

export const settingsSchema = z
  .object({
    appview: httpOrigin,
    pds: httpOrigin,
    plc: z.preprocess(
      (given) => (typeof given === "string" ? given.split(/\s*,\s*/) : given),
      z.array(httpOrigin).min(1),
    ),
    handle_resolver: httpOrigin,
    knot: host,
    spindle: host,
    dev: z.union([z.boolean(), z.stringbool()], "must be true or false"),
    repo: identifier,
    remote: identifier,
    git_protocol: z.enum(["ssh", "https"]),
  })
  .partial();

export type Settings = z.output<typeof settingsSchema>;

const NAMES = Object.keys(settingsSchema.shape);
/** Anyone may have written a repository's file, so it cannot say where a credential goes. */
const REPO_NAMES = ["appview", "remote", "git_protocol"];

export const REPO_CONFIG = join(".tangled", "config.yml");

export function configFolder(program = "skein"): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), program);
}

export function parseSettings(
  given: Record<string, unknown>,
  labelOf: (name: string) => string,
): Settings {
  const present = Object.entries(given).filter(([, value]) => (value ?? "") !== "");
  const { data, error } = settingsSchema.safeParse(Object.fromEntries(present));
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${labelOf(String(path[0]))}: ${message}`);
  throw new CliError("InvalidInput", faults.join("; "));
}

export function environmentSettings(): Settings {
  const entries = NAMES.map((name) => [name, variable(name.toUpperCase())]);
  return parseSettings(Object.fromEntries(entries), (name) => {
    const own = `SKEIN_${name.toUpperCase()}`;
    return process.env[own] ? own : `TANGLED_${name.toUpperCase()}`;
  });
}

export async function userSettings(): Promise<Settings> {
  const read = (program: string): Promise<Settings> =>
    readConfig(join(configFolder(program), "config.yml"));
  return { ...(await read("tangled")), ...(await read("skein")) };
}

export async function repoSettings(note: (text: string) => void): Promise<Settings> {
  let folder = process.cwd();
  while (!existsSync(join(folder, ".git"))) {
    if (folder === dirname(folder)) return {};
    folder = dirname(folder);
  }
  const entries = Object.entries(await readConfig(join(folder, REPO_CONFIG)));
  const refused = entries.map(([name]) => name).filter((name) => !REPO_NAMES.includes(name));
  if (refused.length > 0)
    note(
      `Ignoring ${refused.join(", ")} in ${REPO_CONFIG}: a repository cannot choose where your credentials go.`,
    );
  return Object.fromEntries(entries.filter(([name]) => REPO_NAMES.includes(name)));
}

async function readConfig(path: string): Promise<Settings> {
  if (!existsSync(path)) return {};
  const { parse } = await import("yaml");
  const text = await decodeText(await readLimited(path), path);
  let parsed: unknown;
  try {
    parsed = parse(text, { logLevel: "error" }) ?? {};
  } catch (error) {
    throw new CliError(
      "InvalidInput",
      `${path} is not YAML: ${describeError(error).split(":\n")[0]}`,
    );
  }
  if (typeof parsed !== "object" || Array.isArray(parsed))
    throw new CliError("InvalidInput", `${path} must hold settings as "name: value"`);
  return parseSettings({ ...parsed }, (name) => `${name} in ${path}`);
}

/** Reads one of the files that the command itself writes. */
export async function readOwnFile<Value>(
  path: string,
  schema: z.ZodType<Value>,
): Promise<Value | undefined> {
  const text = await readTextIfPresent(path);
  try {
    return text === undefined ? undefined : schema.parse(JSON.parse(text));
  } catch {
    throw new CliError("NotSignedIn", `${path} is damaged`, {
      hint: "Delete it, and run skein auth login.",
    });
  }
}

export function isLoopback(url: string): boolean {
  return ["localhost", "127.0.0.1", "[::1]"].includes(new URL(url).hostname);
}

export function requireAppview(appview: string | undefined): string {
  if (appview) return appview;
  throw new CliError("InvalidInput", "no appview is set", {
    hint: "Give --appview URL, or set SKEIN_APPVIEW. For a local network, run skein up and set SKEIN_NETWORK.",
  });
}

/** @deprecated It is in `terminal/variables.ts`. */
export { variable } from "../terminal/variables.ts";
