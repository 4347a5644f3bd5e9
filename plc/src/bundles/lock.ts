import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { errorCode, UserError } from "@skein/runtime/errors";
import Sqlite from "better-sqlite3";

/** SQLite's is the one file lock that Node can take, and the kernel drops it even at `kill -9`. */
export function lockFolder(dir: string): Disposable {
  mkdirSync(dir, { recursive: true });
  const lock = new Sqlite(join(dir, "plc_writer.lock"), { timeout: 0 });
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("begin exclusive");
  } catch (error) {
    lock.close();
    throw errorCode(error) === "SQLITE_BUSY"
      ? new UserError(`another process is writing to ${dir}`)
      : error;
  }
  return { [Symbol.dispose]: () => void lock.close() };
}
