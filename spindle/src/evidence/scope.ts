// What a result depends on, as hashes that can be compared.
import { hash, scrypt } from "node:crypto";
import { promisify } from "node:util";
import type { Manifest } from "@skein/workflow/manifest";
import type { Plan } from "@skein/workflow/plan";
import type { Variables } from "@skein/runner/executors/executor";
import type { Trigger } from "@skein/runner/trigger";

export function digest(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts));
}

/** Evidence is kept of a plan. Callers from before there were plans give a manifest. */
export type Workflow = Plan | Manifest;

/** A step depends on the steps before it, so each hash covers those too. */
export function stepConfigs(manifest: Workflow, { manual }: Trigger): string[] {
  const { environment, packages, flakes, clone, network, caches } = manifest;
  let sofar = digest(environment, packages, flakes, clone, network, caches, manual?.inputs ?? []);
  if ("format" in manifest)
    sofar = digest(
      sofar,
      manifest.services,
      manifest.registry,
      manifest.nixConfig,
      manifest.runsOn,
    );
  return manifest.steps.map((step) => (sofar = digest(sofar, step)));
}

export function workflowConfig(manifest: Workflow, trigger: Trigger): string {
  return digest(stepConfigs(manifest, trigger).at(-1), manifest.artifacts, manifest.timeoutMs);
}

/** The hash is slow, so that the database gives no quick way to test a guess at a secret. */
export async function secretsDigest(salt: string, secrets: Variables): Promise<string> {
  if (Object.keys(secrets).length === 0) return "";
  const derived = await promisify(scrypt)(digest(secrets), salt, 32);
  return (derived as Buffer).toString("hex");
}
