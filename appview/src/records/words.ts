import { type RawBuilder, sql } from "kysely";

const MAX_WORDS = 8;

/** Folded in code, since SQLite knows the case of ASCII letters only. */
export function searchable(...texts: (string | undefined)[]): string {
  return texts
    .join("\n")
    .normalize("NFKD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase();
}

/** The words of a query, where quotes make a phrase one word. */
export function wordsOf(query: string): string[] {
  return [...searchable(query).matchAll(/"([^"]+)"|[^\s"]+/g)]
    .map(([word, phrase]) => phrase ?? word)
    .slice(0, MAX_WORDS);
}

export function contains(column: string, word: string): RawBuilder<boolean> {
  return sql<boolean>`${sql.ref(column)} like ${`%${word.replace(/[!%_]/g, "!$&")}%`} escape '!'`;
}
