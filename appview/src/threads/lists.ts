import { type Kysely, type RawBuilder, sql } from "kysely";
import { appliedLabels, isAssignment, labelsOf, type Operand } from "../labels/store.ts";
import { notHidden } from "../moderation/hidden.ts";
import type { Counts } from "../records/counts.ts";
import { contains, wordsOf } from "../records/words.ts";
import type { Repo } from "../repos/store.ts";
import type { Paging } from "../web/paging.tsx";
import type { ThreadSchema } from "./context.ts";

/** The filters that lists of issues and of pull requests share. */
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
  db: Kysely<ThreadSchema>,
  repo: Repo,
  table: "issues" | "pulls",
  state: RawBuilder<State>,
): Promise<Counts<State>> {
  const { rows } = await sql<{ state: State; count: number }>`
    select state, count(*) as count from (
      select ${state} as state from ${sql.table(table)} where repo = ${repo.uri} and ${notHidden(`${table}.did`)}
    ) as posts group by state`.execute(db);
  return Object.fromEntries(rows.map((row) => [row.state, row.count])) as Counts<State>;
}

/** `comments` is the `from` and `where` of a post's comments, as `c`. */
export async function postConditions(
  db: Kysely<ThreadSchema>,
  repo: Repo,
  table: "issues" | "pulls",
  comments: RawBuilder<unknown>,
  filter: PostFilter,
): Promise<RawBuilder<boolean>> {
  const equals = (column: string, value: unknown): RawBuilder<boolean> =>
    sql`${sql.ref(column)} = ${value}`;
  const conditions = [equals(`${table}.repo`, repo.uri), notHidden(`${table}.did`)];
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
