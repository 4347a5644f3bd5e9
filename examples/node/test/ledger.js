import assert from "node:assert/strict";
import { after, beforeEach, describe, it } from "node:test";
import { pool } from "../src/database.js";
import { balances, open, transfer } from "../src/ledger.js";

describe("a transfer", () => {
  beforeEach(async () => {
    await pool.query("TRUNCATE accounts");
    await open("cash", 100);
    await open("savings", 0);
  });
  after(() => pool.end());

  it("moves money", async () => {
    await transfer("cash", "savings", 30);
    assert.deepEqual(await balances(), { cash: 70, savings: 30 });
  });

  it("changes nothing if it would overdraw", async () => {
    await assert.rejects(transfer("cash", "savings", 101), /no_overdraft/);
    assert.deepEqual(await balances(), { cash: 100, savings: 0 });
  });

  it("needs both accounts", async () => {
    await assert.rejects(transfer("cash", "shares", 1), /no account named shares/);
  });
});
