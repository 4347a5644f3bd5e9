import { existsSync } from "node:fs";
import { mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { findProgram } from "@skein/runtime/programs";
import { startProgram } from "./spindle.ts";

const ROOT = join(import.meta.dirname, "../..");

export const CADDY = [findProgram("caddy"), join(ROOT, ".tools/caddy/usr/bin/caddy")].find(
  (path) => path && existsSync(path),
);

/** Runs deploy/Caddyfile on loopback. Plain HTTP addresses keep it from asking anyone for a certificate. */
export async function startCaddy(parent: string, variables: Record<string, string>) {
  const dir = await mkdtemp(join(parent, "caddy-"));
  const options = "{\n\tadmin off\n\tauto_https off\n\tdefault_bind 127.0.0.1\n}\n";
  await writeFile(join(dir, "Caddyfile"), `${options}import "${ROOT}/deploy/Caddyfile"\n`);
  return startProgram(
    [CADDY!, "run", "--config", join(dir, "Caddyfile")],
    { HOME: dir, ...variables },
    "serving initial configuration",
  );
}
