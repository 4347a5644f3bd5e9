import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { draftChange, signChange } from "../src/identity/change.ts";
import { applyEdits } from "../src/identity/edits.ts";
import { generateKey } from "../src/identity/keys.ts";
import { auditLog, cidOf, parseLog } from "../src/operations/audit.ts";
import { currentData, documentOf, withNullified } from "../src/operations/document.ts";
import { tempFolder } from "./support.ts";

const VECTORS = join(import.meta.dirname, "../../../shared/conformance/plc");
const REASONS = {
  sig: "no valid signature",
  nullification_reused_key: "not signed by a stronger key",
  nullification_too_slow: "more than 72 hours",
  update_nullified: "prev is missing, unknown or nullified",
  update_tombstoned: "follows a tombstone",
};

const names = existsSync(VECTORS)
  ? readdirSync(VECTORS).filter((name) => name.endsWith(".json"))
  : ["log"];
const read = (name: string) =>
  parseLog(JSON.parse(readFileSync(join(VECTORS, name), "utf8")), name);

describe.skipIf(!existsSync(VECTORS))("the public audit logs", () => {
  test.each(names)("%s gets its verdict, for its reason", async (name) => {
    const log = read(name);
    const fault = await auditLog(log[0].did, log);
    const reason = Object.entries(REASONS).find(([kind]) =>
      name.startsWith(`log_invalid_${kind}`),
    )?.[1];
    if (name.includes("invalid")) return expect(fault?.reason).toContain(reason);
    expect(fault).toBeUndefined();
    // A mirror has each flag as it was on the day of the operation.
    expect(withNullified(log.map((entry) => ({ ...entry, nullified: false })))).toEqual(log);
    expect(currentData(log) === undefined).toBe(name === "log_tombstone.json");
  });

  test("a legacy create gives a document of today's form", () => {
    const [genesis] = read("log_legacy_dholms.json");
    const { handle, service, signingKey } = genesis.operation;
    expect(documentOf(currentData([genesis]))).toMatchObject({
      alsoKnownAs: [`at://${handle}`],
      verificationMethod: [
        { type: "Multikey", publicKeyMultibase: signingKey.slice("did:key:".length) },
      ],
      service: [{ id: "#atproto_pds", serviceEndpoint: service }],
    });
  });
});

describe("a log made here", () => {
  let log;
  beforeAll(async () => {
    using keys = tempFolder();
    const own = [await generateKey(keys.dir, "main", "p256")];
    log = [];
    for (const edits of [{ addRotationKeys: ["main"] }, { handle: "next.example.com" }]) {
      const { did, operation } = await signChange(
        await draftChange(log, (state) => applyEdits(state, edits, own)),
        own,
      );
      log.push({
        did,
        operation,
        cid: await cidOf(operation),
        nullified: false,
        createdAt: new Date().toISOString(),
      });
    }
  });

  test("is valid, and not under another DID or with a wrong flag", async () => {
    expect(await auditLog(log[0].did, log)).toBeUndefined();
    const did = `did:plc:${"a".repeat(24)}`;
    expect(
      (
        await auditLog(
          did,
          log.map((entry) => ({ ...entry, did })),
        )
      )?.reason,
    ).toContain(`it creates ${log[0].did}`);
    expect(await auditLog(log[0].did, [log[0], { ...log[1], nullified: true }])).toMatchObject({
      index: 1,
    });
  });

  test("is invalid after any change to an operation, even with a CID to match", async () => {
    const field = fc.constantFrom(...Object.keys(log[0].operation), "extra");
    await fc.assert(
      fc.asyncProperty(
        fc.nat(1),
        field,
        fc.jsonValue({ maxDepth: 1 }),
        async (index, name, value) => {
          fc.pre(JSON.stringify(log[index].operation[name]) !== JSON.stringify(value));
          const operation = { ...log[index].operation, [name]: value };
          const changed = log.with(index, {
            ...log[index],
            operation,
            cid: await cidOf(operation).catch(() => ""),
          });
          expect(await auditLog(log[0].did, changed)).toMatchObject({ index });
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });
});
