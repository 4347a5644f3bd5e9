// Reads the spindle's rows into the model of CI.
import type { Attempt, Pipeline } from "@skein/forge/ci/model";
import { statusOf, type WireStatus } from "@skein/forge/ci/status";
import type { EvidenceTables } from "../evidence/tables.ts";
import type { AttemptRow } from "./attempts.ts";

export type SkipRow = EvidenceTables["skips"];

/** A stored attempt is an attempt, with the row that it was read from. */
export interface StoredAttempt extends Attempt {
  status: WireStatus | "skipped";
  row: AttemptRow;
}

/** Takes attempts newest first. A pipeline whose files are all broken has only skips. */
export function pipelinesOf(rows: AttemptRow[], skips: SkipRow[]): Pipeline<StoredAttempt>[] {
  const attempts = Map.groupBy(rows, ({ pipelineRkey }) => pipelineRkey);
  const broken = Map.groupBy(
    skips.filter(({ isBroken }) => isBroken),
    ({ pipelineRkey }) => pipelineRkey,
  );
  return [...new Set([...attempts.keys(), ...broken.keys()])].map((rkey) => {
    const own = attempts.get(rkey) ?? [];
    const { triggerKind = "", pullType, ref = "", isTrusted = 1 } = own[0] ?? {};
    return {
      rkey,
      kind: triggerKind,
      ref,
      pull: pullType ? { type: pullType } : undefined,
      isTrusted: isTrusted > 0,
      workflows: [...Map.groupBy(own.map(attemptOf), ({ row }) => row.workflow)].map(
        ([name, all]) => ({ name, status: all[0]?.status ?? "pending", attempts: all }),
      ),
      broken: broken.get(rkey)?.map(({ workflow }) => workflow) ?? [],
    };
  });
}

function attemptOf(row: AttemptRow): StoredAttempt {
  return {
    row,
    number: row.attempt,
    status: statusOf({ status: row.status, skipped: Boolean(row.isSkipped) }),
    rerunKey: row.attempt > 1 ? row.id : undefined,
  };
}
