import { readBlobHead, walkFiles } from "@skein/git/files";
import { findEntry } from "@skein/git/objects";
import { AREAS_FILE, parseAreas } from "@skein/workflow/areas";
import { fingerprints } from "@skein/workflow/fingerprints";
import { MAX_MANIFEST_BYTES } from "@skein/workflow/limits";
import { digest, type Workflow } from "./scope.ts";

const WALK_TIMEOUT_MS = 5 * 60_000;

/** Fingerprints are the hashes of what a workflow's globs come to in one commit. */
export interface Fingerprints {
  inputs: string;
  /** This is a glob of `reuse.inputs` that matches no file. */
  idleInput?: string;
  areas: { area: string; fingerprint: string; isObserved: number }[];
  /** This has a hash for each of the manifest's caches. */
  cacheFiles: string[];
  warnings: string[];
}

/** Reads a checkout's git objects, before any step has touched them. */
export async function fingerprintCheckout(
  folder: string,
  manifest: Workflow,
): Promise<Fingerprints> {
  const { observes, caches, reuse } = manifest;
  const file = await findEntry(folder, "HEAD", AREAS_FILE);
  const { areas, fault } = parseAreas(
    file?.type === "blob" ? await readBlobHead(folder, file, MAX_MANIFEST_BYTES + 1) : "",
  );
  const globs = reuse?.inputs ?? ["**"];
  const sums = await fingerprints(walkFiles(folder, "HEAD", WALK_TIMEOUT_MS), [
    ...globs.map((glob) => [glob]),
    ...caches.map(({ files }) => files),
    ...areas.map(({ paths }) => paths),
  ]);
  const inputs = sums.splice(0, globs.length);
  const cacheFiles = sums.splice(0, caches.length);
  const checks = areas.map(({ name }, index) => ({
    area: name,
    fingerprint: sums[index] ?? "",
    isObserved: Number(observes.includes(name)),
  }));
  const unknown = observes.filter((name) => !areas.some((area) => area.name === name));
  const unhashed = caches.filter(({ files }, index) => files.length > 0 && !cacheFiles[index]);
  return {
    // An area is an input of what observes it, or reuse would vouch for files that nothing ran on.
    inputs: digest(
      inputs,
      checks.filter(({ isObserved }) => isObserved),
    ),
    idleInput: reuse?.inputs[inputs.indexOf("")],
    areas: checks,
    cacheFiles,
    warnings: [
      ...(fault ? [fault] : unknown.map((name) => `${AREAS_FILE} has no area named ${name}`)),
      ...unhashed.map(({ key }) => `no file matches the \`files\` of the cache ${key}`),
    ],
  };
}
