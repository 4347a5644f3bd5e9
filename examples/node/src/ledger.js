import { inTransaction, pool } from "./database.js";

export async function open(name, balance) {
  await pool.query("INSERT INTO accounts VALUES ($1, $2)", [name, balance]);
}

export async function balances() {
  const { rows } = await pool.query("SELECT name, balance FROM accounts");
  return Object.fromEntries(rows.map(({ name, balance }) => [name, balance]));
}

export function transfer(from, to, amount) {
  return inTransaction(async (client) => {
    const add = async (name, change) => {
      const sql = "UPDATE accounts SET balance = balance + $2 WHERE name = $1";
      const { rowCount } = await client.query(sql, [name, change]);
      if (rowCount === 0) throw new Error(`there is no account named ${name}`);
    };
    await add(to, amount);
    await add(from, -amount);
  });
}
