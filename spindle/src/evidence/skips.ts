import type { Pipeline } from "@skein/lexicons/types";
import { MAX_WORKFLOW_FILES } from "@skein/workflow/limits";
import type { Kysely } from "kysely";
import { z } from "zod";
import type { EvidenceTables } from "./tables.ts";

const name = z.string().max(255);
const extrasSchema = z.object({
  skippedWorkflows: z.array(z.object({ name, reason: z.string().max(1000) })).catch([]),
  brokenWorkflows: z.array(name).catch([]),
});

/** Keeps the knot's part of the plan: the files that it did not send, and why. */
export async function storeSkips(
  db: Kysely<EvidenceTables>,
  key: Omit<EvidenceTables["skips"], "workflow" | "reason" | "isBroken">,
  pipeline: Pipeline,
): Promise<void> {
  const { skippedWorkflows, brokenWorkflows } = extrasSchema.parse(pipeline);
  const rows = [
    ...brokenWorkflows.map((workflow) => ({
      workflow,
      reason: "its file has errors",
      isBroken: 1,
    })),
    ...skippedWorkflows.map(({ name: workflow, reason }) => ({ workflow, reason, isBroken: 0 })),
  ];
  if (rows.length === 0) return;
  await db
    .insertInto("skips")
    .values(rows.slice(0, MAX_WORKFLOW_FILES + 1).map((row) => ({ ...key, ...row })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
