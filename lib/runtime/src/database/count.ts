import type { SelectQueryBuilder } from "kysely";

export async function countRows<Tables, Table extends keyof Tables>(
  query: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const row = await query.select(({ fn }) => fn.countAll().as("count")).executeTakeFirst();
  return Number((row as { count?: unknown } | undefined)?.count ?? 0);
}
