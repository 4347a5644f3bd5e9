import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { loadTeam } from "@skein/forge/access/collaborators";
import { ASSIGNEE_RKEY, DEFINITION, type Operand } from "@skein/forge/threads/labels";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, sql } from "kysely";
import { createRecordTable, pastTime, sourceUri, tableIndexer } from "../records/table.ts";
import type { Repo } from "../repos/store.ts";
import type { LabelSchema } from "./context.ts";

export { ASSIGNEE_RKEY, DEFINITION, type Operand };

/** A label, as the record that defines it says. */
export interface LabelDefinition extends RecordKey {
  uri: string;
  name: string;
  color: string;
}

/** The tables of labels, and of the records that add and remove them. */
export interface LabelTables {
  labelDefinitions: LabelDefinition;
  labelOps: RecordKey & { subject: string; json: string; performedAt: string };
}

export const labelMigrations: Migrations = {
  "labels/001": async (db) => {
    await createRecordTable(db, "labelDefinitions", ["uri", "name", "color"], ["uri"]);
    await createRecordTable(db, "labelOps", ["subject", "json", "performedAt"], ["subject"]);
  },
};

export function labelIndexers(): Indexer<LabelSchema>[] {
  return [
    tableIndexer(DEFINITION, "labelDefinitions", ({ name, color = "" }, key) => ({
      uri: sourceUri(DEFINITION, key),
      name,
      color: /^#[\da-f]{6}$/i.test(color) ? color : "#8b8998",
    })),
    tableIndexer("sh.tangled.label.op", "labelOps", (value) => ({
      subject: value.subject,
      json: JSON.stringify({ add: value.add, delete: value.delete }),
      performedAt: pastTime(value.performedAt),
    })),
  ];
}

export function isAssignment({ key }: Pick<Operand, "key">): boolean {
  return key.endsWith(`/${DEFINITION}/${ASSIGNEE_RKEY}`);
}

/** The labels that a repository's record offers. */
export async function labelsOf(db: Kysely<LabelSchema>, repo: Repo): Promise<LabelDefinition[]> {
  const uris = (JSON.parse(repo.labels) as string[])
    .filter((key) => !isAssignment({ key }))
    .slice(0, 500);
  return db
    .selectFrom("labelDefinitions")
    .selectAll()
    .where("uri", "in", ["", ...uris])
    .orderBy("name")
    .execute();
}

/** What each issue or pull has now, from the operations of the owner and collaborators in order. */
export async function appliedLabels(
  db: Kysely<LabelSchema>,
  repo: Repo,
  subjects: string[] | "issues" | "pulls",
): Promise<Map<string, Operand[]>> {
  const ops = await db
    .selectFrom("labelOps")
    .select(["subject", "json"])
    .where("did", "in", (await loadTeam(db, repo)).whoCan("thread.triage"))
    .where(
      "subject",
      "in",
      Array.isArray(subjects)
        ? ["", ...subjects]
        : sql<string>`(select uri from ${sql.table(subjects)} where repo = ${repo.uri})`,
    )
    .orderBy("performedAt")
    .orderBy("rkey")
    .execute();
  const applied = new Map<string, Operand[]>();
  for (const { subject, json } of ops) {
    const op = JSON.parse(json) as Record<"add" | "delete", Operand[]>;
    applied.set(subject, [
      ...without(applied.get(subject) ?? [], [...op.delete, ...op.add]),
      ...op.add,
    ]);
  }
  return applied;
}

export function without(operands: Operand[], others: Operand[]): Operand[] {
  return operands.filter(
    ({ key, value }) => !others.some((other) => other.key === key && other.value === value),
  );
}
