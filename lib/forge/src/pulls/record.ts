// The one place that reads and builds a pull request's record, in each of its shapes.
import { parseRecordUri } from "@skein/atproto/names";
import type { Records } from "@skein/lexicons/types";
import { z } from "zod";

export const PULL = "sh.tangled.repo.pull";
export const PULL_STATUS = "sh.tangled.repo.pull.status";
export const MAX_ROUNDS = 100;
export const MAX_STACK = 50;

export type PullRecord = Records[typeof PULL];
export type PullState = "open" | "closed" | "merged";

const objectId = z.string().regex(/^[\da-f]{40}([\da-f]{24})?$/);
const cid = z.string().regex(/^[a-z\d]{8,120}$/);
const optional = <Type extends z.ZodType>(type: Type): z.ZodCatch<z.ZodOptional<Type>> =>
  type.optional().catch(undefined);

const roundSchema = z.object({
  patchBlob: z.object({
    $type: z.literal("blob"),
    ref: z.object({ $link: cid }),
    mimeType: z.string(),
    size: z.int(),
  }),
  createdAt: z.string(),
  /** The last commit in the source, and the commit that the patch was made on. */
  sha: optional(objectId),
  base: optional(objectId),
  /** In a stack: the CID of the patch that this one was made on. */
  after: optional(cid),
  /** The branch that its author meant. An older client does not say. */
  target: optional(z.string().max(1000)),
});

/** `rounds` and `dependentOn` are from Tangled's later dialect. */
const extrasSchema = z.object({
  rounds: optional(z.array(roundSchema)),
  dependentOn: optional(z.string()),
  changeId: optional(z.string().max(200)),
  draft: optional(z.boolean()),
  ownText: optional(z.boolean()),
});

export type Round = z.output<typeof roundSchema>;

/** A pull request, read from any version of its record. */
export interface Pull {
  title: string;
  body: string;
  target: { repo: string; branch: string };
  /** The branch that it comes from, with a `repo` if that is a fork. A pasted patch has none. */
  source?: { repo?: string; branch: string };
  rounds: Round[];
  /** The pull under this one in a stack. */
  dependentOn?: string;
  changeId?: string;
  /** Its author says that it is not ready to merge. */
  draft?: boolean;
  /** In a stack, its title and text were typed, so they no longer follow the commit's message. */
  ownText?: boolean;
  mentions?: string[];
  createdAt: string;
}

/** The CID that names a round on every service. */
export function patchOf({ patchBlob }: Round): string {
  return patchBlob.ref.$link;
}

export function readPull(record: PullRecord): Pull {
  const { title, body = "", target, source, mentions, patchBlob, createdAt } = record;
  const { rounds = [], ...stack } = extrasSchema.parse(record);
  // A client that knows nothing of `rounds` replaces only `patchBlob`.
  const latest = roundSchema.safeParse({ patchBlob, createdAt, sha: source?.sha }).data;
  const last = rounds.at(-1);
  if (latest && (!last || patchOf(last) !== patchOf(latest))) rounds.push(latest);
  const fork = source?.repo === target.repo ? undefined : source?.repo;
  return {
    ...stack,
    title,
    body,
    target,
    mentions,
    createdAt,
    source: source && { repo: fork, branch: source.branch },
    rounds: rounds.slice(0, MAX_ROUNDS),
  };
}

/** `patchBlob` and `source.sha` repeat the last round, for Tangled's baseline. */
export function pullRecord({ source, body, ...pull }: Pull): PullRecord {
  const { patchBlob, sha } = pull.rounds.at(-1) as Round;
  return {
    ...pull,
    patchBlob,
    body: body || undefined,
    source: source && sha ? { ...source, sha } : undefined,
  };
}

/** The rounds to add to those already seen, which never change, whatever the record says now. */
export function unseenRounds(seen: string[], { rounds }: Pull): Round[] {
  const last = rounds.at(-1);
  const isNews = last && patchOf(last) !== seen.at(-1);
  const added = rounds.length > seen.length ? rounds.slice(seen.length) : isNews ? [last] : [];
  return added.slice(0, Math.max(0, MAX_ROUNDS - seen.length));
}

export function readStatus({ status }: Records[typeof PULL_STATUS]): PullState {
  return (
    (["closed", "merged"] as const).find((each) => status === `${PULL_STATUS}.${each}`) ?? "open"
  );
}

export function parsePullUri(uri: string): { did: string; rkey: string } | undefined {
  const record = parseRecordUri(uri);
  return record?.collection === PULL ? { did: record.did, rkey: record.rkey } : undefined;
}
