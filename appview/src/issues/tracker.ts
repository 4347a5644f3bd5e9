// Filters, labels and assignees, for issues and pull requests alike.
import { listMaintainers } from "@skein/forge/access/collaborators";
import type { Session } from "@skein/atproto/session";
import { changeLabels } from "@skein/forge/threads/labels";
import { UserError } from "@skein/runtime/errors";
import { type Kysely, type RawBuilder, sql } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { recordUri } from "../ingest/record-table.ts";
import {
  appliedLabels,
  ASSIGNEE_RKEY,
  DEFINITION,
  isAssignment,
  type LabelDefinition,
  labelsOf,
  type Operand,
  without,
} from "../labels/store.ts";
import { shown } from "../moderation/hidden.ts";
import { peopleOf, type Person, personOf } from "../people/names.tsx";
import type { Counts } from "../repos/counts.ts";
import type { Repo } from "../repos/store.ts";
import { contains, wordsOf } from "../search/words.ts";
import type { Paging } from "../web/paging.tsx";

export interface Triaged {
  uri: string;
  author: Person;
  operands: Operand[];
  labels: { label: LabelDefinition; value: string }[];
  assignees: Person[];
}

export interface TriageChoices {
  labels: LabelDefinition[];
  /** Those who can be assigned. */
  candidates: Person[];
}

export interface PostFilter extends Paging {
  number?: number;
  uri?: string;
  /** Words that must each be in the post or in one of its comments. */
  query?: string;
  /** A label's name. */
  label?: string;
  authorDid?: string;
  assigneeDid?: string;
}

export async function countByState<State extends string>(
  db: Kysely<AppviewTables>,
  repo: Repo,
  table: "issues" | "pulls",
  state: RawBuilder<State>,
): Promise<Counts<State>> {
  const { rows } = await sql<{ state: State; count: number }>`
    select state, count(*) as count from (
      select ${state} as state from ${sql.table(table)} where repo = ${repo.uri} and ${shown(`${table}.did`)}
    ) as posts group by state`.execute(db);
  return Object.fromEntries(rows.map((row) => [row.state, row.count])) as Counts<State>;
}

/** `comments` is the `from` and `where` of a post's comments, as `c`. */
export async function postConditions(
  db: Kysely<AppviewTables>,
  repo: Repo,
  table: "issues" | "pulls",
  comments: RawBuilder<unknown>,
  filter: PostFilter,
): Promise<RawBuilder<boolean>> {
  const equals = (column: string, value: unknown): RawBuilder<boolean> =>
    sql`${sql.ref(column)} = ${value}`;
  const conditions = [equals(`${table}.repo`, repo.uri), shown(`${table}.did`)];
  if (filter.number !== undefined) conditions.push(equals("number", filter.number));
  if (filter.uri) conditions.push(equals(`${table}.uri`, filter.uri));
  if (filter.authorDid) conditions.push(equals(`${table}.did`, filter.authorDid));
  for (const word of wordsOf(filter.query ?? ""))
    conditions.push(
      sql`(${contains(`${table}.searchText`, word)} or exists (select 1 ${comments} and ${contains("c.searchText", word)}))`,
    );
  if (filter.label || filter.assigneeDid) {
    const definitions = await labelsOf(db, repo);
    const hasLabel = ({ key }: Operand): boolean =>
      definitions.some(({ uri, name }) => uri === key && name === filter.label);
    const hasAssignee = (operand: Operand): boolean =>
      isAssignment(operand) && operand.value === filter.assigneeDid;
    const matching = [...(await appliedLabels(db, repo, table))].filter(
      ([, operands]) =>
        (!filter.label || operands.some(hasLabel)) &&
        (!filter.assigneeDid || operands.some(hasAssignee)),
    );
    conditions.push(
      sql`${sql.ref(`${table}.uri`)} in (${sql.join(["", ...matching.map(([uri]) => uri)])})`,
    );
  }
  return sql`${sql.join(conditions, sql` and `)}`;
}

export async function withTriage<Row extends { uri: string; did: string; commentCount: number }>(
  context: AppviewContext,
  repo: Repo,
  rows: Row[],
): Promise<(Row & Triaged)[]> {
  const definitions = await labelsOf(context.db, repo);
  const applied = await appliedLabels(
    context.db,
    repo,
    rows.map(({ uri }) => uri),
  );
  return Promise.all(
    rows.map(async (row) => {
      const operands = applied.get(row.uri) ?? [];
      const assigned = operands.filter(
        (each) => isAssignment(each) && each.value.startsWith("did:"),
      );
      return {
        ...row,
        operands,
        commentCount: Number(row.commentCount),
        author: await personOf(context, row.did),
        labels: operands.flatMap(({ key, value }) =>
          definitions.filter(({ uri }) => uri === key).map((label) => ({ label, value })),
        ),
        assignees: await peopleOf(
          context,
          assigned.map(({ value }) => value),
        ),
      };
    }),
  );
}

export async function triageChoices(
  context: AppviewContext,
  repo: Repo,
  { author, assignees }: Triaged,
): Promise<TriageChoices> {
  const dids = [
    ...(await listMaintainers(context.db, repo)),
    author.did,
    ...assignees.map(({ did }) => did),
  ];
  return { labels: await labelsOf(context.db, repo), candidates: await peopleOf(context, dids) };
}

/** Gives a post the labels and assignees that are ticked in its form. */
export async function applyTriage(
  { db }: AppviewContext,
  session: Session,
  repo: Repo,
  { uri, operands: has }: Triaged,
  form: FormData,
): Promise<void> {
  if (!(await listMaintainers(db, repo)).includes(session.did))
    throw new UserError("Only the owner or a collaborator can label and assign.");
  const assigneeKey =
    has.find(isAssignment)?.key ??
    recordUri(DEFINITION, { did: repo.ownerDid, rkey: ASSIGNEE_RKEY });
  const labels = (await labelsOf(db, repo)).filter((label) => form.has(label.uri));
  const wanted = [
    ...labels.map(({ uri: key }) => has.find((each) => each.key === key) ?? { key, value: "null" }),
    ...[...form.keys()]
      .filter((name) => name.startsWith("did:"))
      .map((value) => ({ key: assigneeKey, value })),
  ];
  await changeLabels(session, uri, { add: without(wanted, has), delete: without(has, wanted) });
}
