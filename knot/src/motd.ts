import { readFile } from "node:fs/promises";

/**
 * Returns the lines of the message of the day. It is read each time, so that an edit needs no
 * restart.
 */
export async function readMotd(path: string): Promise<string[]> {
  const text = (await readFile(path, "utf8").catch(() => "")).trimEnd();
  return text ? text.split(/\r?\n/) : [];
}
