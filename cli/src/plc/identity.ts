// The commands that show a DID, and those for the user's keys.
import { existsSync } from "node:fs";
import { generateKey } from "@skein/plc/identity/keys";
import { auditLog } from "@skein/plc/operations/audit";
import { currentData, documentOf } from "@skein/plc/operations/document";
import { z } from "zod";
import { defineChange, defineList, defineQuery, defineStream } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier } from "../fields.ts";
import { toJson } from "../output/json.ts";
import { keysFlag, keysFolder, logInFile, logOf, ownKeys, sourceFlags } from "./lookup.ts";
import { counted } from "./shared.ts";

const account = identifier.describe("a did:plc or a handle");
const keyFields = { name: z.string(), curve: z.string(), did: z.string(), path: z.string() };

const resolve = defineQuery({
  name: "plc resolve",
  summary: "print a DID's current document",
  args: ["account"],
  input: { account, ...sourceFlags },
  output: {},
  async run(input, context) {
    const data = currentData(await logOf(input.account, input, context));
    if (!data) throw new CliError("NotFound", `${input.account} has a tombstone`);
    return documentOf(data) as Record<string, never>;
  },
  text: (document) => toJson(document, 2),
});

const log = defineStream({
  name: "plc log",
  summary: "print a DID's operations, oldest first; with --json, as an audit log",
  args: ["account"],
  input: { account, ...sourceFlags },
  output: {
    did: z.string(),
    operation: z.record(z.string(), z.unknown()),
    cid: z.string(),
    nullified: z.boolean(),
    createdAt: z.string(),
  },
  run: (input, context) => logOf(input.account, input, context),
  text: ({ createdAt, cid, nullified, operation: { type, handle, alsoKnownAs } }, style) =>
    [
      createdAt,
      style.dim(cid),
      type === "plc_tombstone" ? "tombstone" : [alsoKnownAs ?? handle].flat().join(" "),
      ...(nullified ? ["(nullified)"] : []),
    ].join("  "),
});

const audit = defineQuery({
  name: "plc audit",
  summary: "check a DID's signatures and history, and exit 1 if they are bad",
  terminalOnly: true,
  args: ["subject"],
  input: {
    subject: z.string().min(1).describe("a did:plc, a handle, or a file that holds an audit log"),
    ...sourceFlags,
  },
  output: {
    did: z.string(),
    valid: z.boolean(),
    operations: z.int(),
    fault: z.object({ index: z.int(), cid: z.string(), reason: z.string() }).optional(),
  },
  async run({ subject, ...source }, context) {
    const isFile =
      !subject.startsWith("did:") &&
      (subject === "-" || /\/|\.json$/.test(subject) || existsSync(subject));
    const entries = await (isFile ? logInFile(subject, context) : logOf(subject, source, context));
    const did = entries[0]?.did ?? subject;
    const fault = await auditLog(did, entries);
    if (fault) context.exitCode = 1;
    return { did, valid: !fault, operations: entries.length, fault };
  },
  text: ({ did, operations, fault }) =>
    fault
      ? `The log of ${did} is not valid.\nOperation ${fault.index} (${fault.cid}): ${fault.reason}.`
      : `The log of ${did} is valid: ${counted(operations, "operation")}.`,
});

const newKey = defineChange({
  name: "plc key generate",
  summary: "make a rotation key, in a file that only you can read",
  terminalOnly: true,
  args: ["name"],
  input: {
    name: identifier.describe("what to call it"),
    curve: z.enum(["secp256k1", "p256"]).default("secp256k1").describe("its kind"),
    keys: keysFlag,
  },
  output: keyFields,
  async plan({ name, curve, keys }, context) {
    if ((await ownKeys(keys, context)).some((key) => key.name === name))
      throw new CliError("Conflict", `there is already a key named ${name}`);
    return {
      action: `make the key ${name} in ${keysFolder(keys)}`,
      async apply() {
        const { did, path } = await generateKey(keysFolder(keys), name, curve);
        return { name, curve, did, path };
      },
    };
  },
  text: ({ did, path }) =>
    `${did}\nIts secret is in ${path}. Keep a copy somewhere safe: it cannot be made again.`,
});

const listKeys = defineList({
  name: "plc key list",
  summary: "list your rotation keys",
  terminalOnly: true,
  input: { keys: keysFlag },
  output: keyFields,
  run: async ({ keys }, context) =>
    (await ownKeys(keys, context)).map(({ name, curve, did, path }) => ({
      name,
      curve,
      did,
      path,
    })),
  columns: { name: (key) => key.name, curve: (key) => key.curve, key: (key) => key.did },
  empty: "You have no keys. `skein plc key generate NAME` makes one.",
});

export const identityCommands = [resolve, log, audit, newKey, listKeys];
