import { readPastedKey } from "@skein/forge/keys/pasted-key";
import { fingerprintOf, parsePublicKey } from "@skein/forge/keys/public-key";
import type { Session } from "@skein/atproto/session";
import { keyRecord, PUBLIC_KEY } from "@skein/forge/keys/record";
import { z } from "zod";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { when } from "../output/words.ts";
import { decodeText } from "../terminal/decode.ts";
import { verify } from "./verify.ts";

const output = z.object({
  id: z.string(),
  title: z.string(),
  fingerprint: z.string(),
  key: z.string(),
  createdAt: z.string(),
});

async function keysOf(session: Session): Promise<z.output<typeof output>[]> {
  return (await session.list(PUBLIC_KEY)).map(
    ({ rkey, value: { key = "", name = "", createdAt = "" } }) => {
      const parsed = parsePublicKey(key);
      return {
        id: rkey,
        title: name,
        key,
        createdAt,
        fingerprint: parsed ? fingerprintOf(parsed.data) : "",
      };
    },
  );
}

const add = defineChange({
  name: "ssh-key add",
  summary: "publish a public key, so that knots know you by it",
  args: ["file"],
  input: {
    file: z
      .string()
      .optional()
      .meta({ description: "such as ~/.ssh/id_ed25519.pub, or - for stdin", terminalOnly: true }),
    key: z.string().optional().describe("the key itself, in place of a file"),
    title: z
      .string()
      .optional()
      .meta({ description: "its name (default: its comment)", short: "t" }),
  },
  output: output.shape,
  async plan({ file, key: pasted, title }, context) {
    if (!file && !pasted) throw new CliError("InvalidInput", "<file> or --key is required");
    const key = readPastedKey(
      file ? await decodeText(await context.read(file), file) : (pasted ?? ""),
    );
    const session = await (await context.forge()).session();
    const fingerprint = fingerprintOf(key.data);
    const same = (await keysOf(session)).find((each) => each.fingerprint === fingerprint);
    if (same) throw new CliError("Conflict", `you already have this key, as "${same.title}"`);
    const record = keyRecord(key, title);
    return {
      action: `add the key ${fingerprint} to ${session.handle}`,
      apply: async () => ({
        ...record,
        fingerprint,
        title: record.name,
        id: await session.create(PUBLIC_KEY, record),
      }),
    };
  },
  text: ({ title, fingerprint }) => `Added ${title} (${fingerprint}).`,
});

const list = defineList({
  name: "ssh-key list",
  summary: "list your public keys",
  input: {},
  output: output.shape,
  run: async (_input, context) => keysOf(await (await context.forge()).session()),
  columns: {
    id: ({ id }) => id,
    title: ({ title }) => title,
    fingerprint: ({ fingerprint }) => fingerprint || "not a usable key",
    added: ({ createdAt }) => when(createdAt),
  },
  empty: "You have no keys. Add one with skein ssh-key add FILE.",
});

const remove = defineChange({
  name: "ssh-key remove",
  summary: "withdraw a public key",
  aliases: ["delete"],
  destructive: true,
  args: ["key"],
  input: { key: z.string().min(1).describe("its id, title or fingerprint") },
  output: output.shape,
  async plan({ key: named }, context) {
    const session = await (await context.forge()).session();
    const [key, other] = (await keysOf(session)).filter(({ id, title, fingerprint }) =>
      [id, title, fingerprint].includes(named),
    );
    if (!key) throw new CliError("NotFound", `you have no key named ${named}`);
    if (other) throw new CliError("InvalidInput", `several keys are named ${named}: give an id`);
    return {
      action: `remove the key ${key.title} (${key.fingerprint})`,
      apply: () =>
        session
          .deleteWhere(
            PUBLIC_KEY,
            (value, rkey) => rkey === key.id && (value.key ?? "") === key.key,
          )
          .then(() => key),
    };
  },
  text: ({ title }) => `Removed ${title}.`,
});

export const commands = [add, list, remove, verify];
