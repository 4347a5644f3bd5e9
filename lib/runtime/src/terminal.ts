import { stripVTControlCharacters } from "node:util";

/** Makes someone else's text safe to print as one line of a terminal. */
export function printableLine(text: string): string {
  return stripVTControlCharacters(text).replace(/\p{Cc}+/gu, " ");
}
