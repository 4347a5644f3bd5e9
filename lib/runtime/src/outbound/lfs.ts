// A client for LFS downloads. git-lfs would follow any address in a repository's .lfsconfig, past the outbound policy.
import { createHash } from "node:crypto";
import { z } from "zod";
import { readBody } from "./body.ts";

const BATCH_SIZE = 100;
const MAX_BATCH_ANSWER_BYTES = 1024 * 1024;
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

/** This says where another host's LFS objects are, and how to ask for them. */
export interface LfsRemote {
  /** This is the repository's clone URL. */
  url: string;
  headers: Record<string, string>;
  fetch: typeof fetch;
  signal: AbortSignal;
}

interface Wanted {
  oid: string;
  size: number;
  /** Names it in errors. */
  path?: string;
}

/** Hands `keep` each object's bytes, which end in an error unless they have the object's hash. */
export async function downloadLfsObjects<Each extends Wanted>(
  remote: LfsRemote,
  wanted: Each[],
  keep: (object: Each, bytes: AsyncIterable<Uint8Array>) => Promise<void>,
): Promise<void> {
  for (let start = 0; start < wanted.length; start += BATCH_SIZE) {
    const batch = wanted.slice(start, start + BATCH_SIZE);
    const { objects } = await askFor(batch, remote);
    for (const object of batch) {
      const { actions, error } = objects.find(({ oid }) => oid === object.oid) ?? {};
      if (!actions?.download)
        throw new Error(
          `the server did not give the LFS file ${object.path ?? object.oid}: ${error?.message ?? "it has no such object"}`,
        );
      await keep(object, download(object, actions.download, remote));
    }
  }
}

async function askFor(batch: Wanted[], remote: LfsRemote): Promise<z.output<typeof batchSchema>> {
  const response = await remote.fetch(
    `${remote.url.replace(/(\.git)?\/*$/, "")}.git/info/lfs/objects/batch`,
    {
      method: "POST",
      headers: { ...remote.headers, accept: LFS_TYPE, "content-type": LFS_TYPE },
      body: JSON.stringify({
        operation: "download",
        objects: batch.map(({ oid, size }) => ({ oid, size })),
      }),
      signal: remote.signal,
    },
  );
  const body = await readBody(response, MAX_BATCH_ANSWER_BYTES);
  if (!response.ok)
    throw new Error(`there are LFS files, and the server answered ${response.status} for them`);
  return batchSchema.parse(JSON.parse(body.toString()));
}

async function* download(
  { oid, size, path = oid }: Wanted,
  { href, header }: z.output<typeof downloadSchema>,
  remote: LfsRemote,
): AsyncGenerator<Uint8Array> {
  const headers = new Headers(
    new URL(href).origin === new URL(remote.url).origin ? remote.headers : {},
  );
  for (const [name, value] of Object.entries(header ?? {})) headers.set(name, value);
  const response = await remote.fetch(href, { headers, signal: remote.signal });
  const hash = createHash("sha256");
  let received = 0;
  for await (const chunk of response.body ?? []) {
    if ((received += chunk.length) > size) break;
    hash.update(chunk);
    yield chunk;
  }
  if (received !== size || hash.digest("hex") !== oid)
    throw new Error(`the LFS file ${path} did not arrive intact (status ${response.status})`);
}
