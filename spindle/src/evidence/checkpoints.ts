import { buffer } from "node:stream/consumers";
import { DAY_MS } from "../queue/job-times.ts";
import type { EvidenceContext } from "./context.ts";
import type { TestStatus } from "@skein/forge/ci/test-status";

import { MAX_TESTS } from "./step-results.ts";

export const CHECKPOINT_LIFETIME_MS = DAY_MS;

type Context = Pick<EvidenceContext, "db" | "storage">;

/** A checkpoint is what a step has written so far of the tests that it finished. */
export interface Checkpoint {
  /** This holds each test's status by its name. A later line wins. */
  results: Map<string, TestStatus>;
  badLine?: string;
  /** It is set when the file names more tests than a step keeps. A retry runs the rest again. */
  isCut?: boolean;
}

export function parseCheckpoint(text: string): Checkpoint {
  const checkpoint: Checkpoint = { results: new Map() };
  const { results } = checkpoint;
  for (const [whole] of text.matchAll(/[^\n]+/g)) {
    const line = whole.trim();
    const [, status, name] = /^(passed|failed|skipped)\s+(.+)$/s.exec(line) ?? [];
    if (name && results.size >= MAX_TESTS && !results.has(name)) checkpoint.isCut = true;
    else if (name) results.set(name, status as TestStatus);
    else if (line) checkpoint.badLine ??= line;
  }
  return checkpoint;
}

function keyOf(jobId: string, step: number): string {
  return `checkpoints/${jobId}-${step}`;
}

export async function saveCheckpoint(
  { db, storage }: Context,
  jobId: string,
  step: number,
  results: Checkpoint["results"],
): Promise<void> {
  if (results.size === 0) return;
  const text = [...results].map(([name, status]) => `${status} ${name}\n`).join("");
  await storage.put(keyOf(jobId, step), [Buffer.from(text)]);
  const savedAt = new Date().toISOString();
  await db
    .insertInto("checkpoints")
    .values({ jobId, step, savedAt })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Gives what a retry need not run. A failure is not among it. */
export async function loadFinished(
  { storage }: Context,
  jobId: string,
  step: number,
): Promise<Checkpoint["results"]> {
  const bytes = await storage.get(keyOf(jobId, step));
  const { results } = parseCheckpoint(bytes ? String(await buffer(bytes)) : "");
  return new Map([...results].filter(([, status]) => status !== "failed"));
}

export async function removeExpiredCheckpoints({ db, storage }: Context): Promise<void> {
  const limit = new Date(Date.now() - CHECKPOINT_LIFETIME_MS).toISOString();
  const expired = db.deleteFrom("checkpoints").where("savedAt", "<", limit);
  for (const { jobId, step } of await expired.returning(["jobId", "step"]).execute())
    await storage.delete(keyOf(jobId, step));
}
