import { recordUri } from "@skein/atproto/names";
import type { Session } from "@skein/atproto/session";
import { isServerFault } from "@skein/atproto/xrpc/error";
import { UserError } from "@skein/runtime/errors";
import {
  MAX_ROUNDS,
  parsePullUri,
  PULL,
  PULL_STATUS,
  type Pull,
  pullRecord,
  type PullState,
  readPull,
  type Round,
} from "./record.ts";
import type { Branch } from "./views.ts";

export type NewRound = Omit<Round, "createdAt">;

export async function createPull(
  session: Session,
  {
    target,
    source,
    ...fields
  }: Omit<Pull, "target" | "source" | "rounds" | "createdAt"> & { target: Branch; source?: Branch },
  round: NewRound,
): Promise<string> {
  const createdAt = new Date().toISOString();
  const record = pullRecord({
    ...fields,
    createdAt,
    target: { repo: target.uri, branch: target.branch },
    source: source && {
      repo: source.uri === target.uri ? undefined : source.uri,
      branch: source.branch,
    },
    rounds: [{ ...round, createdAt }],
  });
  const rkey = await session.create(PULL, record).catch(async (error: unknown) => {
    if (!isServerFault(error)) throw error;
    // The PDS may have stored it before it failed.
    const stored = (await session.list(PULL)).find(({ value }) => value.createdAt === createdAt);
    return stored?.rkey ?? session.create(PULL, record);
  });
  return recordUri(PULL, { did: session.did, rkey });
}

export function addRound(
  session: Session,
  uri: string,
  round: NewRound,
  changes: Partial<Pull> = {},
  targetBranch?: string,
): Promise<void> {
  return session.update(PULL, parsePullUri(uri)?.rkey ?? "", (record) => {
    const pull = readPull(record);
    if (pull.rounds.length >= MAX_ROUNDS)
      throw new UserError(`A pull has at most ${MAX_ROUNDS} rounds. Open a new one.`);
    const rounds = [
      ...pull.rounds,
      { ...round, target: targetBranch, createdAt: new Date().toISOString() },
    ];
    const target = { ...pull.target, branch: targetBranch ?? pull.target.branch };
    const text = pull.ownText && { title: pull.title, body: pull.body };
    return pullRecord({ ...pull, target, ...changes, ...text, rounds });
  });
}

/** It counts if the account is the author's or a maintainer's. Only a maintainer's `merged` does. */
export async function writeStatus(session: Session, pull: string, state: PullState): Promise<void> {
  await session.create(PULL_STATUS, { pull, status: `${PULL_STATUS}.${state}` });
}

/** Closes a pull whose change has left its stack. Unlike any other, it reopens when that returns. */
export async function writeDropped(session: Session, pull: string): Promise<void> {
  const record = { pull, status: `${PULL_STATUS}.closed`, dropped: true };
  await session.create(PULL_STATUS, record);
}
