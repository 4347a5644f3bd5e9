import { type ColumnDefinitionBuilder, type RawBuilder, sql } from "kysely";

export function notNull(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.notNull();
}

export function primaryKey(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.notNull().primaryKey();
}

/** Selects a 64-bit column as text, since the driver would round it to a `number`. */
export function exactly(column: string): RawBuilder<string> {
  return sql<string>`cast(${sql.ref(column)} as text)`;
}
