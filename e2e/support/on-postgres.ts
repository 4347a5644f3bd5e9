// Runs a command beside a PostgreSQL, which the tests then use in place of SQLite.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { HAS_POSTGRES, startPostgres } from "./servers.ts";

if (!HAS_POSTGRES) {
  console.error(
    "POSTGRES=1 needs a PostgreSQL server under /usr/lib/postgresql, and there is none.",
  );
  process.exit(1);
}

await using postgres = await startPostgres();
const [program = "", ...args] = process.argv.slice(2);
const env = { ...process.env, SKEIN_TEST_POSTGRES_URL: postgres.url };
const child = spawn(program, args, { env, stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
process.exitCode = (await once(child, "exit"))[0] ?? 1;
