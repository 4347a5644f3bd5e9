// The commands that change a DID. Each shows its diff, and asks before it signs or sends.
import { existsSync } from "node:fs";
import {
  allowedSigners,
  type Change,
  draftChange,
  parseChange,
  placeOf,
  requireAcceptable,
  signChange,
  type State,
} from "@skein/plc/identity/change";
import { submitChange } from "@skein/plc/identity/directory";
import { applyEdits, type Edits } from "@skein/plc/identity/edits";
import type { OwnKey } from "@skein/plc/identity/keys";
import { reviewChange } from "@skein/plc/identity/review";
import type { LogEntry } from "@skein/plc/operations/line";
import { writeFileAtomically } from "@skein/runtime/files";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier } from "../fields.ts";
import { directoriesOf, directoryFlag, keysFlag, logInFile, logOf, ownKeys } from "./lookup.ts";
import { readJson } from "./shared.ts";

function many(description: string, placeholder: string): z.ZodDefault<z.ZodArray<z.ZodString>> {
  return z.array(z.string()).default([]).meta({ description, placeholder });
}

const output = {
  did: z.string().optional(),
  state: z.enum(["submitted", "signed", "unsigned"]),
  file: z.string().optional(),
};
type Result = z.output<z.ZodObject<typeof output>>;

const common = { terminalOnly: true, destructive: true, output, text: describeResult } as const;
const signingFlags = {
  keys: keysFlag,
  signWith: z.string().optional().meta({
    description: "the key to sign with (default: your weakest that can)",
    placeholder: "name",
  }),
};
const sendingFlags = {
  ...signingFlags,
  directory: directoryFlag,
  out: z.string().optional().meta({
    description: "save the change to sign or submit later, and send nothing",
    placeholder: "file",
  }),
};
const existingFlags = {
  account: identifier.describe("a did:plc or a handle"),
  log: z
    .string()
    .optional()
    .meta({ description: "take its audit log from a file, to work offline", placeholder: "file" }),
  prev: z.string().optional().meta({
    description: "build on this earlier operation, and nullify those after it",
    placeholder: "cid",
  }),
};
const contentFlags = {
  handle: z.string().optional().describe("its handle"),
  pds: z.string().optional().meta({ description: "its PDS", placeholder: "url" }),
  signingKey: many("its atproto signing key, or NAME=KEY for another", "key"),
  service: many("a service", "name=type,url"),
};

type SendingFlags = z.output<z.ZodObject<typeof sendingFlags>>;

function describeResult({ did, state, file }: Result): string {
  if (state === "submitted") return `The directory accepted the change to ${did}.`;
  return state === "signed"
    ? `Signed for ${did}. \`skein plc submit ${file}\` sends it.`
    : `Saved with no signature, since none of your keys here can sign it. Run \`skein plc sign ${file}\` where the key is.`;
}

async function show(change: Change, keys: OwnKey[], context: Context): Promise<void> {
  const { diff, warnings } = reviewChange(change, keys);
  if (!diff.some((line) => /^[+-]/.test(line)) && placeOf(change).undone.length === 0)
    throw new CliError("InvalidInput", "this would change nothing");
  context.note(
    [change.did ?? "A new DID", ...diff, ...warnings.map((warning) => `Warning: ${warning}`)].join(
      "\n",
    ),
  );
}

function signersOf(keys: OwnKey[], name: string | undefined): OwnKey[] {
  const chosen = keys.filter((key) => name === undefined || key.name === name);
  if (name && chosen.length === 0) throw new CliError("NotFound", `you have no key named ${name}`);
  return chosen;
}

function saving(change: Change, file: string): Plan<Result> {
  const state = change.operation.sig ? "signed" : "unsigned";
  return {
    action: `save this change, ${state}, in ${file}`,
    async apply() {
      await writeFileAtomically(file, `${JSON.stringify(change, null, 2)}\n`);
      return { did: change.did, state, file };
    },
  };
}

async function submitting(
  change: Change,
  directory: string | undefined,
  context: Context,
): Promise<Plan<Result>> {
  const [url = ""] = await directoriesOf(directory, context);
  return {
    action: `send this change to ${url}, where it is public for ever`,
    async apply() {
      await submitChange(url, change);
      return { did: change.did, state: "submitted" };
    },
  };
}

async function planChange(
  log: LogEntry[],
  edits: Edits | undefined,
  flags: SendingFlags & { prev?: string },
  context: Context,
): Promise<Plan<Result>> {
  if (flags.out && existsSync(flags.out))
    throw new CliError("Conflict", `${flags.out} already exists`);
  const keys = await ownKeys(flags.keys, context);
  const draft = await draftChange(
    log,
    edits && ((state: State) => applyEdits(state, edits, keys)),
    flags.prev,
  );
  const signers = signersOf(keys, flags.signWith);
  const allowed = await allowedSigners(draft);
  const staysUnsigned =
    flags.out && !flags.signWith && !signers.some(({ did }) => allowed.includes(did));
  const change = staysUnsigned ? draft : await signChange(draft, signers);
  await show(change, keys, context);
  return flags.out ? saving(change, flags.out) : submitting(change, flags.directory, context);
}

async function existingLog(
  { account, log, directory }: { account: string; log?: string; directory?: string },
  context: Context,
): Promise<LogEntry[]> {
  if (!log) return logOf(account, { directory }, context);
  const entries = await logInFile(log, context);
  if (entries[0]?.did !== account)
    throw new CliError("InvalidInput", `${log} is the log of ${entries[0]?.did}, not ${account}`);
  return entries;
}

const create = defineChange({
  ...common,
  name: "plc create",
  summary: "make a new DID",
  input: {
    rotationKey: many("a key's name or a did:key, the strongest first", "key"),
    ...contentFlags,
    ...sendingFlags,
  },
  plan: ({ rotationKey, handle, pds, signingKey, service, ...flags }, context) =>
    planChange(
      [],
      { addRotationKeys: rotationKey, handle, pds, signingKeys: signingKey, services: service },
      flags,
      context,
    ),
});

const edit = defineChange({
  ...common,
  name: "plc edit",
  summary: "change a DID's handles, keys or services",
  args: ["account"],
  input: {
    ...existingFlags,
    ...contentFlags,
    addHandle: many("another handle", "handle"),
    removeHandle: many("a handle to drop", "handle"),
    addRotationKey: many("a key to put first, as the strongest", "key"),
    appendRotationKey: many("a key to put last, as the weakest", "key"),
    removeRotationKey: many("a rotation key to drop", "key"),
    removeSigningKey: many("a signing key to drop", "name"),
    removeService: many("a service to drop", "name"),
    ...sendingFlags,
  },
  async plan(flags, context) {
    const edits = {
      handle: flags.handle,
      pds: flags.pds,
      signingKeys: flags.signingKey,
      services: flags.service,
      addHandles: flags.addHandle,
      removeHandles: flags.removeHandle,
      addRotationKeys: flags.addRotationKey,
      appendRotationKeys: flags.appendRotationKey,
      removeRotationKeys: flags.removeRotationKey,
      removeSigningKeys: flags.removeSigningKey,
      removeServices: flags.removeService,
    };
    return planChange(await existingLog(flags, context), edits, flags, context);
  },
});

const tombstone = defineChange({
  ...common,
  name: "plc tombstone",
  summary: "end a DID",
  args: ["account"],
  input: { ...existingFlags, ...sendingFlags },
  plan: async (flags, context) =>
    planChange(await existingLog(flags, context), undefined, flags, context),
});

const sign = defineChange({
  ...common,
  name: "plc sign",
  summary: "sign a saved change, with no network",
  args: ["file"],
  input: {
    file: z
      .string()
      .refine((path) => path !== "-", "must be a file: the signature is written to it")
      .describe("what --out saved"),
    ...signingFlags,
  },
  async plan({ file, keys: folder, signWith }, context) {
    const keys = await ownKeys(folder, context);
    const change = await signChange(
      await parseChange(await readJson(context, file), file),
      signersOf(keys, signWith),
    );
    await show(change, keys, context);
    return saving(change, file);
  },
});

const submit = defineChange({
  ...common,
  name: "plc submit",
  summary: "send a signed change to the directory",
  args: ["file"],
  input: {
    file: z.string().describe("what --out or `plc sign` saved"),
    keys: keysFlag,
    directory: directoryFlag,
  },
  async plan({ file, keys, directory }, context) {
    const change = await parseChange(await readJson(context, file), file);
    await requireAcceptable(change);
    await show(change, await ownKeys(keys, context), context);
    return submitting(change, directory, context);
  },
});

export const changeCommands = [create, edit, tombstone, sign, submit];
