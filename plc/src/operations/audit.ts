import { verifySignature } from "@atproto/crypto";
import { cidForLex, encode, type LexValue } from "@atproto/lex-cbor";
import { type CompatibleOpOrTombstone, def, didForCreateOp, normalizeOp } from "@did-plc/lib";
import { UserError } from "@skein/runtime/errors";
import { z } from "zod";
import type { LogEntry } from "./line.ts";

export const RECOVERY_WINDOW_MS = 72 * 3_600_000;
const SIGNATURE_BYTES = 64;

const logSchema = z
  .array(
    z.object({
      did: z.string(),
      operation: z.looseObject({}),
      cid: z.string(),
      nullified: z.boolean(),
      createdAt: z.iso.datetime({ offset: true }),
    }),
  )
  .min(1);

export interface Fault {
  /** The operation's place in the log, from 0. */
  index: number;
  cid: string;
  reason: string;
}

interface Step {
  entry: LogEntry;
  /** Who may sign what follows it, the strongest first. */
  rotationKeys: string[];
  /** Its signer's place among the keys that could sign it. */
  signerRank: number;
}

export function parseLog(value: unknown, source: string): LogEntry[] {
  const { data, error } = logSchema.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  throw new UserError(
    `${source} is not an audit log: ${[issue?.path.join("."), issue?.message].filter(Boolean).join(": ")}`,
  );
}

/** The first thing wrong with a DID's audit log. It trusts nothing in the log but the times. */
export async function auditLog(did: string, log: LogEntry[]): Promise<Fault | undefined> {
  const standing: Step[] = [];
  for (const [index, entry] of log.entries()) {
    const reason = (await checkForm(did, entry, log[index - 1])) ?? (await apply(standing, entry));
    if (reason) return { index, cid: entry.cid, reason };
  }
  for (const [index, entry] of log.entries()) {
    const stands = standing.some((step) => step.entry === entry);
    if (stands === entry.nullified)
      return {
        index,
        cid: entry.cid,
        reason: stands
          ? "it is marked as nullified, and nothing nullifies it"
          : "it was nullified, and is not marked so",
      };
  }
  return undefined;
}

export async function cidOf(operation: object): Promise<string> {
  return String(await cidForLex(operation as LexValue));
}

/** The place of the key that signed, or -1. Only the one canonical form of a signature counts. */
export async function rankOfSigner(
  keys: string[],
  { sig, ...signed }: { sig: string },
): Promise<number> {
  const signature = Buffer.from(sig, "base64url");
  if (signature.length !== SIGNATURE_BYTES || signature.toString("base64url") !== sig) return -1;
  const bytes = encode(signed);
  for (const [rank, key] of keys.entries())
    if (await verifySignature(key, bytes, signature).catch(() => false)) return rank;
  return -1;
}

async function checkForm(
  did: string,
  entry: LogEntry,
  before: LogEntry | undefined,
): Promise<string | undefined> {
  if (entry.did !== did) return `it is for ${entry.did}, not ${did}`;
  if (!def.compatibleOpOrTombstone.safeParse(entry.operation).success)
    return "it is not a PLC operation";
  if ((await cidOf(entry.operation).catch(() => undefined)) !== entry.cid)
    return "its CID does not match its contents";
  if (before && Date.parse(entry.createdAt) < Date.parse(before.createdAt))
    return "it is older than the operation before it";
  return undefined;
}

async function apply(standing: Step[], entry: LogEntry): Promise<string | undefined> {
  const operation = entry.operation as CompatibleOpOrTombstone;
  const rotationKeys =
    operation.type === "plc_tombstone" ? [] : normalizeOp(operation).rotationKeys;
  const kept = standing.findIndex((step) => step.entry.cid === operation.prev) + 1;
  const parent = standing[kept - 1];
  const disputed = standing[kept];

  if (standing.length === 0) {
    if (operation.type === "plc_tombstone" || operation.prev !== null)
      return "the first operation must have no prev";
    const derived = await didForCreateOp(operation);
    if (derived !== entry.did) return `it creates ${derived}, not ${entry.did}`;
  } else if (!parent) return "its prev is missing, unknown or nullified";
  if (parent?.entry.operation.type === "plc_tombstone") return "it follows a tombstone";

  const signerRank = await rankOfSigner(parent?.rotationKeys ?? rotationKeys, operation);
  if (signerRank < 0) return "it has no valid signature from a rotation key";
  if (disputed) {
    if (signerRank >= disputed.signerRank)
      return `it would nullify ${disputed.entry.cid}, and is not signed by a stronger key`;
    if (Date.parse(entry.createdAt) - Date.parse(disputed.entry.createdAt) > RECOVERY_WINDOW_MS)
      return `it would nullify ${disputed.entry.cid}, more than 72 hours after it`;
  }
  standing.splice(kept, Infinity, { entry, rotationKeys, signerRank });
  return undefined;
}
