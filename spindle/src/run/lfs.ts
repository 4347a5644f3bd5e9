// git-lfs would follow any address in a repository's .lfsconfig, past the outbound policy.
import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { type LfsPointer, listLfsPointers, treatAsUnchanged } from "@skein/git/checkout";
import { readBody } from "@skein/runtime/outbound/body";
import { z } from "zod";

const BATCH_SIZE = 100;
const MAX_BATCH_ANSWER_BYTES = 1024 * 1024;
const MAX_TOTAL_BYTES = 20 * 2 ** 30;
const LFS_TYPE = "application/vnd.git-lfs+json";

const downloadSchema = z.object({
  href: z.url(),
  header: z.record(z.string(), z.string()).nullish(),
});
const batchSchema = z.object({
  objects: z.array(
    z.object({
      oid: z.string(),
      actions: z.object({ download: downloadSchema.optional() }).optional(),
      error: z.object({ message: z.string() }).optional(),
    }),
  ),
});

interface Remote {
  url: string;
  headers: Record<string, string>;
  fetch: typeof fetch;
  signal: AbortSignal;
}

/** Replaces a checkout's LFS pointers with their files, and returns how many there were. */
export async function fetchLfsFiles(folder: string, remote: Remote): Promise<number> {
  const pointers = await listLfsPointers(folder);
  if (pointers.reduce((total, { size }) => total + size, 0) > MAX_TOTAL_BYTES)
    throw new Error(`the commit has more than ${MAX_TOTAL_BYTES / 2 ** 30} GiB of LFS files`);
  for (let start = 0; start < pointers.length; start += BATCH_SIZE) {
    const batch = pointers.slice(start, start + BATCH_SIZE);
    const { objects } = await askFor(batch, remote);
    for (const pointer of batch) {
      const { actions, error } = objects.find(({ oid }) => oid === pointer.oid) ?? {};
      if (!actions?.download)
        throw new Error(
          `the knot did not give the LFS file ${pointer.path}: ${error?.message ?? "it has no such object"}`,
        );
      await download(join(folder, pointer.path), pointer, actions.download, remote);
    }
  }
  await treatAsUnchanged(
    folder,
    pointers.map(({ path }) => path),
  );
  return pointers.length;
}

async function askFor(batch: LfsPointer[], remote: Remote): Promise<z.output<typeof batchSchema>> {
  const response = await remote.fetch(`${remote.url}.git/info/lfs/objects/batch`, {
    method: "POST",
    headers: { ...remote.headers, accept: LFS_TYPE, "content-type": LFS_TYPE },
    body: JSON.stringify({
      operation: "download",
      objects: batch.map(({ oid, size }) => ({ oid, size })),
    }),
    signal: remote.signal,
  });
  const body = await readBody(response, MAX_BATCH_ANSWER_BYTES);
  if (!response.ok)
    throw new Error(`the commit has LFS files, and the knot answered ${response.status} for them`);
  return batchSchema.parse(JSON.parse(body.toString()));
}

async function download(
  target: string,
  { path, oid, size }: LfsPointer,
  { href, header }: z.output<typeof downloadSchema>,
  remote: Remote,
): Promise<void> {
  const headers = new Headers(
    new URL(href).origin === new URL(remote.url).origin ? remote.headers : {},
  );
  for (const [name, value] of Object.entries(header ?? {})) headers.set(name, value);
  const response = await remote.fetch(href, { headers, signal: remote.signal });
  const hash = createHash("sha256");
  let received = 0;
  async function* checked(): AsyncGenerator<Uint8Array> {
    for await (const chunk of response.body ?? []) {
      if ((received += chunk.length) > size) break;
      hash.update(chunk);
      yield chunk;
    }
  }
  await pipeline(checked, createWriteStream(target));
  if (hash.digest("hex") !== oid)
    throw new Error(`the LFS file ${path} did not arrive intact (status ${response.status})`);
}
