// A change to a DID, from draft to signed operation. It needs no network, so a key can stay offline.
import {
  addSignature,
  type CompatibleOp,
  def,
  didForCreateOp,
  normalizeOp,
  type UnsignedOperation,
} from "@did-plc/lib";
import { UserError } from "@skein/runtime/errors";
import { z } from "zod";
import {
  auditLog,
  cidOf,
  parseLog,
  rankOfSigner,
  RECOVERY_WINDOW_MS,
} from "../operations/audit.ts";
import { lastStanding, withNullified } from "../operations/document.ts";
import type { LogEntry } from "../operations/line.ts";
import type { OwnKey } from "./keys.ts";

export type State = Omit<UnsignedOperation, "type" | "prev">;

export const EMPTY_STATE: State = {
  rotationKeys: [],
  verificationMethods: {},
  alsoKnownAs: [],
  services: {},
};

export interface Change {
  /** A new DID has none until it is signed. */
  did?: string;
  /** The DID's audit log so far. */
  log: LogEntry[];
  operation: (UnsignedOperation | { type: "plc_tombstone"; prev: string }) & { sig?: string };
}

const fileSchema = z.object({
  did: z.string().optional(),
  log: z.array(z.unknown()),
  operation: z.looseObject({}),
});

/** `prev` names an earlier operation to build on, which nullifies those after it. No `edit` makes a tombstone. */
export async function draftChange(
  log: LogEntry[],
  edit: ((state: State) => State) | undefined,
  prev?: string,
): Promise<Change> {
  await requireSound(log);
  const parent = prev
    ? log.find(({ cid, nullified }) => cid === prev && !nullified)
    : lastStanding(log);
  if (prev && !parent) throw new UserError(`${prev} is not a standing operation of this DID`);
  if (parent?.operation.type === "plc_tombstone")
    throw new UserError(
      "this DID has a tombstone; within 72 hours a stronger key can undo it, with --prev",
    );
  const did = log[0]?.did;
  if (edit)
    return {
      did,
      log,
      operation: {
        type: "plc_operation",
        ...edit(stateOf(parent?.operation)),
        prev: parent?.cid ?? null,
      },
    };
  if (!parent) throw new UserError("there is no DID to end");
  return { did, log, operation: { type: "plc_tombstone", prev: parent.cid } };
}

/** Signs with the weakest key that will do, so that a stronger one can still undo it. */
export async function signChange(change: Change, keys: OwnKey[]): Promise<Change> {
  const allowed = await allowedSigners(change);
  const key = allowed.flatMap((did) => keys.filter((each) => each.did === did)).at(-1);
  if (!key)
    throw new UserError(
      `none of your keys can sign this; it takes ${allowed.join(" or ") || "a stronger key than there is"}`,
    );
  const { sig: _earlier, ...unsigned } = change.operation;
  const operation = await addSignature(unsigned, key.keypair);
  const signed = {
    ...change,
    operation,
    did:
      change.did && change.log.length > 0
        ? change.did
        : await didForCreateOp(operation as CompatibleOp),
  };
  await requireAcceptable(signed);
  return signed;
}

/** The keys that may sign it, the strongest first. */
export async function allowedSigners(change: Change): Promise<string[]> {
  const { parent, undone } = placeOf(change);
  const { rotationKeys } = stateOf(parent?.operation ?? change.operation);
  const [disputed] = undone;
  if (!disputed) return rotationKeys;
  if (Date.now() - Date.parse(disputed.createdAt) > RECOVERY_WINDOW_MS)
    throw new UserError(`${disputed.cid} is over 72 hours old, and can no longer be undone`);
  return rotationKeys.slice(
    0,
    await rankOfSigner(rotationKeys, disputed.operation as { sig: string }),
  );
}

/** What it builds on, and the standing operations that it would nullify. */
export function placeOf({ log, operation }: Change): { parent?: LogEntry; undone: LogEntry[] } {
  const standing = log.filter(({ nullified }) => !nullified);
  const index = standing.findIndex(({ cid }) => cid === operation.prev);
  return { parent: standing[index], undone: standing.slice(index + 1) };
}

/** Audits the log as it would be with this change. */
export async function requireAcceptable({ did, log, operation }: Change): Promise<void> {
  if (!did || !operation.sig)
    throw new UserError("this change is not signed; `skein plc sign` signs it");
  const createdAt = new Date(
    Math.max(Date.now(), ...log.map((entry) => Date.parse(entry.createdAt))),
  ).toISOString();
  const added = { did, operation, cid: await cidOf(operation), nullified: false, createdAt };
  const fault = await auditLog(did, withNullified([...log, added]));
  if (fault) throw new UserError(`the directory would refuse this change: ${fault.reason}`);
}

export function stateOf(operation: LogEntry["operation"] | undefined): State {
  if (!operation || operation.type === "plc_tombstone") return EMPTY_STATE;
  const { rotationKeys, verificationMethods, alsoKnownAs, services } = normalizeOp({
    sig: "",
    ...operation,
  } as CompatibleOp);
  return { rotationKeys, verificationMethods, alsoKnownAs, services };
}

/** Reads a change that was saved as JSON, perhaps on another machine. */
export async function parseChange(value: unknown, source: string): Promise<Change> {
  const { data } = fileSchema.safeParse(value);
  if (!data || !def.opOrTombstone.safeParse({ sig: "", ...data.operation }).success)
    throw new UserError(`${source} is not a saved change to a DID`);
  const log = data.log.length > 0 ? parseLog(data.log, source) : [];
  await requireSound(log);
  const change = { did: log[0]?.did ?? data.did, log, operation: data.operation } as Change;
  if (!placeOf(change).parent && (log.length > 0 || change.operation.prev !== null))
    throw new UserError(`the change in ${source} does not follow its log`);
  return change;
}

async function requireSound(log: LogEntry[]): Promise<void> {
  const fault = log[0] && (await auditLog(log[0].did, log));
  if (fault)
    throw new UserError(`the DID's log is not valid at operation ${fault.index}: ${fault.reason}`);
}
