// A network's records and runs, made from a seed. A tenth of all that is said is about the first repository.
import { hash } from "node:crypto";
import { cursorAt, encodeFrame, tidOfCursor } from "../../../lib/runtime/src/events/frame.ts";

/** Of each 20 records. */
const MIX = { repo: 1, issue: 4, comment: 6, state: 1, star: 5, follow: 2, reaction: 1 };
const KINDS = Object.entries(MIX).flatMap(([kind, share]) => Array<string>(share).fill(kind));
const ACCOUNTS = 500;
const START_MS = 1_700_000_000_000;
const TEXT = "The second step fails when the cache is cold, and passes when it is run again. ";

export interface Names {
  /** Has the first repository. */
  owner: string;
  knot: string;
}

export function timeOfRecord(index: number): number {
  return (START_MS + index * 1000) * 1000;
}

export function recordFrame({ owner, knot }: Names, index: number): string {
  const dice = hash("md5", `record ${index}`, "buffer");
  const didOf = (at: number): string => (at === 0 ? owner : accountOf(at));
  const rkeyOf = (at: number): string => tidOfCursor(BigInt(timeOfRecord(at)) * 1000n);
  const uriOf = (collection: string, at: number): string =>
    `at://${didOf(at)}/sh.tangled.${collection}/${rkeyOf(at)}`;
  const earlier = (dice.readUInt32BE(0) % (Math.floor(index / KINDS.length) + 1)) * KINDS.length;
  const repo = uriOf("repo", dice.readUInt8(4) % 10 === 0 ? 0 : earlier);
  const issue = uriOf("repo.issue", earlier + 1);
  const records: Record<string, [string, object]> = {
    repo: ["repo", { name: `project-${index}`, knot, description: TEXT }],
    issue: ["repo.issue", { repo, title: `Fault ${index}`, body: TEXT.repeat(4) }],
    comment: ["repo.issue.comment", { issue, body: TEXT.repeat(2) }],
    state: ["repo.issue.state", { issue, state: "sh.tangled.repo.issue.state.closed" }],
    star: ["feed.star", { subject: repo }],
    follow: ["graph.follow", { subject: didOf(earlier) }],
    reaction: ["feed.reaction", { subject: issue, reaction: "👍" }],
  };
  const [name, fields] = records[KINDS[index % KINDS.length] ?? ""] ?? [];
  const [collection, rkey, time_us] = [`sh.tangled.${name}`, rkeyOf(index), timeOfRecord(index)];
  const record = { $type: collection, ...fields, createdAt: new Date(time_us / 1000) };
  const cid = `bafyrei${"a".repeat(52)}`;
  const commit = { operation: "create", collection, rkey, rev: rkey, cid, record };
  return JSON.stringify({ did: didOf(index), time_us, kind: "commit", commit });
}

/** A knot's frame for a push to the first repository. */
export function pipelineFrame({ owner, knot }: Names, index: number): string {
  const sha = hash("sha1", `run ${index}`);
  const triggerMetadata = {
    kind: "push",
    push: { ref: "refs/heads/main", oldSha: sha, newSha: sha },
    repo: { knot, did: owner, repo: "project-0", defaultBranch: "main" },
  };
  const clone = { skip: false, depth: 1, submodules: false };
  const workflows = [{ name: "test.yml", engine: "nixery", raw: "", clone }];
  const cursor = cursorAt(START_MS + index * 1000);
  const json = JSON.stringify({ triggerMetadata, workflows });
  return encodeFrame({ cursor, rkey: tidOfCursor(cursor), nsid: "sh.tangled.pipeline", json });
}

function accountOf(index: number): string {
  const letters = hash("md5", `account ${(index * 7919) % (ACCOUNTS - 1)}`).slice(0, 24);
  return `did:plc:${letters.replace(/[0189]/g, "z")}`;
}
