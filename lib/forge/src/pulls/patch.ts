import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { findDamage, tidyPatch } from "@skein/git/patch-text";
import { describeError, UserError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import type { Identity } from "@skein/atproto/identity";
import type { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { isServerFault } from "@skein/atproto/xrpc/error";
import type { Round } from "./record.ts";
import type { PullInfo } from "./views.ts";

export const MAX_PATCH_BYTES = 8 * 1024 * 1024;
const TOO_LARGE = `A patch has at most ${MAX_PATCH_BYTES / 2 ** 20} MiB.`;
const GZIP_TIME_OFFSET = 4;
const DOWNLOAD_TIMEOUT_MS = 20_000;
const MAIL_START = /^From ([\da-f]{40}|[\da-f]{64}) Mon Sep 17 00:00:00 2001$/gm;

/** In Tangled's later dialect, only the patch says which commit a round ends at. */
export function lastCommitOf(patch: string): string | undefined {
  return [...patch.matchAll(MAIL_START)].at(-1)?.[1];
}

/** Mends a pasted or uploaded patch, or says what is wrong with it. */
export function checkedPatch(given: Buffer): Buffer {
  if (given.length > MAX_PATCH_BYTES) throw new UserError(TOO_LARGE);
  // PowerShell's `>` writes UTF-16.
  const isWide = given[0] === 0xff && given[1] === 0xfe;
  const patch = tidyPatch(isWide ? Buffer.from(given.toString("utf16le")) : given);
  const damage = findDamage(patch);
  if (damage) throw new UserError(`The patch is damaged: ${damage}.`);
  return Buffer.from(patch, "latin1");
}

/** A `mark` gives the same patch another CID. It goes where gzip keeps a time that nobody reads. */
export async function uploadPatch(
  session: Session,
  patch: Buffer,
  mark = 0,
): Promise<Round["patchBlob"]> {
  const packed = await promisify(gzip)(patch);
  packed.writeUInt32LE(mark, GZIP_TIME_OFFSET);
  const upload = (): Promise<Round["patchBlob"]> =>
    session.pds.uploadBlob(packed, "application/gzip");
  // A busy PDS fails now and then, and a second upload of the same bytes does no harm.
  return upload().catch((error: unknown) =>
    isServerFault(error) ? upload() : Promise.reject(error),
  );
}

/**
 * Uploads the patch of a pull's next round. Services name a round by its CID, so a patch that an
 * earlier round had, such as for another target, is given a new one.
 */
export async function uploadNextPatch(
  session: Session,
  { rounds }: Pick<PullInfo, "rounds">,
  patch: Buffer,
): Promise<{ patchBlob: Round["patchBlob"]; isAsLast: boolean }> {
  const plain = await uploadPatch(session, patch);
  if (!rounds.some((round) => round.patch === plain.ref.$link))
    return { patchBlob: plain, isAsLast: false };
  const asLast = await uploadPatch(session, patch, rounds.length - 1);
  return {
    patchBlob: await uploadPatch(session, patch, rounds.length),
    isAsLast: [plain, asLast].some(({ ref }) => ref.$link === rounds.at(-1)?.patch),
  };
}

/** Reads a round's patch from its author's PDS. */
export async function downloadPatch(
  { identity, outbound }: { identity: Identity; outbound: { fetch: typeof fetch } },
  did: string,
  cid: string,
): Promise<Buffer> {
  let bytes: Buffer;
  try {
    const pdsUrl = await identity.pdsUrl(did);
    if (!pdsUrl) throw new Error(`${did} has none`);
    const signal = AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS);
    const pds = new XrpcClient(pdsUrl, {
      name: "PDS",
      fetch: (url, init) => outbound.fetch(url, { ...init, signal }),
    });
    bytes = await readBody(
      await pds.download("com.atproto.sync.getBlob", { did, cid }),
      MAX_PATCH_BYTES,
    );
  } catch (error) {
    throw new UserError(`The author's PDS did not give the patch: ${describeError(error)}`);
  }
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: MAX_PATCH_BYTES }).catch((error: unknown) => {
    throw new UserError(
      error instanceof RangeError ? TOO_LARGE : "The patch's gzip data is damaged.",
    );
  });
}
