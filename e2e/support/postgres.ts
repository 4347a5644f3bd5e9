// With `POSTGRES=1 npm test`, each SQLite file that a test names stands for a PostgreSQL database.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { errorCode } from "@skein/runtime/errors";
import pg from "pg";

const SERVER = process.env.SKEIN_TEST_POSTGRES_URL;
const DUPLICATE_DATABASE = "42P04";

export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Returns its URL. One that exists is left as it is. */
export async function createDatabase(server: string, name: string) {
  await query(server, `create database ${name} strategy file_copy`).catch((error) => {
    if (errorCode(error) !== DUPLICATE_DATABASE) throw error;
  });
  return new URL(name, server).href;
}

/** What to open in place of this file. */
export async function testDatabase(path: string) {
  const name = `test_${createHash("sha256").update(path).digest("hex").slice(0, 16)}`;
  return SERVER ? createDatabase(SERVER, name) : path;
}

export async function databaseSetting(
  prefix: string,
  path: string,
): Promise<Record<string, string>> {
  return SERVER ? { [`${prefix}DB_URL`]: await testDatabase(path) } : {};
}

/** What removing the file does on SQLite. */
export async function emptyDatabase(path: string) {
  if (!SERVER) return;
  const name = new URL(await testDatabase(path)).pathname.slice(1);
  await query(SERVER, `drop database ${name} with (force)`);
  await testDatabase(path);
}

/** All that the database holds, to search for what must not be in it. */
export async function storedBytes(path: string) {
  if (!SERVER) return Buffer.concat([await readFile(path), await readFile(`${path}-wal`)]);
  const dump = "select database_to_xml(true, false, '')::text as xml";
  return Buffer.from((await query(await testDatabase(path), dump))[0].xml);
}
