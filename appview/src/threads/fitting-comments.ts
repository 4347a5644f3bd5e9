import { type SelectQueryBuilder, sql } from "kysely";

const MAX_COMMENTS = 1000;
const MAX_CHARS = 2 * 2 ** 20;

/** As many of a query's comments as a page holds. They are measured before they are loaded. */
export async function fittingComments<Tables, Name extends keyof Tables, Row>(
  newestFirst: SelectQueryBuilder<Tables, Name, Row>,
): Promise<Row[]> {
  const sizes = await newestFirst
    .clearSelect()
    .select(sql<number>`length(body)`.as("chars"))
    .$castTo<{ chars: number }>()
    .limit(MAX_COMMENTS)
    .execute();
  let total = 0;
  const fitting = sizes.filter(({ chars }) => (total += chars) <= MAX_CHARS);
  return newestFirst.limit(fitting.length).execute();
}
