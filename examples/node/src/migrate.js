// Applies each file in migrations/ that the database has not had yet.
import { readdir, readFile } from "node:fs/promises";
import { inTransaction, pool } from "./database.js";

const folder = new URL("../migrations/", import.meta.url);

await pool.query("CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY)");
for (const name of (await readdir(folder)).sort()) {
  await inTransaction(async (client) => {
    const sql = "INSERT INTO migrations VALUES ($1) ON CONFLICT DO NOTHING";
    if ((await client.query(sql, [name])).rowCount === 0) return;
    await client.query(await readFile(new URL(name, folder), "utf8"));
    console.log(`Applied ${name}`);
  });
}
await pool.end();
