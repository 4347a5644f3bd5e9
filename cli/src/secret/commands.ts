import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import { repoFor } from "../forge/repo.ts";
import { when } from "../output/words.ts";
import { decodeText } from "../terminal/decode.ts";

const name = z
  .string()
  .regex(
    /^[A-Za-z_]\w{0,49}$/,
    "must be up to 50 letters, digits and underscores, and not start with a digit",
  )
  .describe("the variable that steps get it in");
const output = { name: z.string(), repo: z.string() };

const set = defineChange({
  name: "secret set",
  summary: "give a repository's workflows a secret, from a prompt, stdin or a flag",
  aliases: ["add"],
  args: ["name"],
  input: {
    name,
    body: z
      .string()
      .optional()
      .meta({ description: "the value", short: "b", placeholder: "value", writeOnly: true }),
    bodyFile: z.string().optional().meta({
      description: "read the value from a file",
      short: "F",
      placeholder: "file",
      terminalOnly: true,
    }),
    repo: repoFlag,
  },
  output,
  async plan(input, context) {
    const { forge, repo } = await repoFor(context, input.repo, "secret.manage");
    const spindle = await forge.spindle(repo);
    const value = input.body ?? (await readValue(context, input.name, input.bodyFile));
    if (!value)
      throw new CliError("InvalidInput", "the value is empty: give --body, --body-file or stdin");
    return {
      action: `set ${input.name} for ${repo.path} on ${repo.spindle}`,
      async apply() {
        await spindle.procedure("sh.tangled.repo.addSecret", {
          repo: repo.uri,
          key: input.name,
          value,
        });
        return { name: input.name, repo: repo.path };
      },
    };
  },
  text: (secret) => `Set ${secret.name} for ${secret.repo}.`,
});

/** A single line loses the newline that `echo` or an editor added. A key's last line needs its own. */
async function readValue(context: Context, key: string, file: string | undefined): Promise<string> {
  if (!file && context.ask) return context.ask(`The value of ${key}:`, { hidden: true });
  if (!file && process.stdin.isTTY) return "";
  return (await decodeText(await context.read(file ?? "-"), file ?? "stdin")).replace(
    /^([^\n]*)\n+$/,
    "$1",
  );
}

const list = defineList({
  name: "secret list",
  summary: "list the names of a repository's secrets",
  input: { repo: repoFlag },
  output: { name: z.string(), createdAt: z.string(), createdBy: z.string() },
  async run(input, context) {
    const { forge, repo } = await repoFor(context, input.repo, "secret.manage");
    const { secrets } = await (
      await forge.spindle(repo)
    ).query("sh.tangled.repo.listSecrets", { repo: repo.uri });
    return (secrets ?? []).map(({ key, createdAt, createdBy }) => ({
      name: key,
      createdAt,
      createdBy,
    }));
  },
  columns: { name: (secret) => secret.name, set: ({ createdAt }) => when(createdAt) },
  empty: "There are no secrets.",
});

const remove = defineChange({
  name: "secret delete",
  summary: "delete a secret",
  aliases: ["remove"],
  destructive: true,
  args: ["name"],
  input: { name, repo: repoFlag },
  output,
  async plan({ name: key, repo: named }, context) {
    const { forge, repo } = await repoFor(context, named, "secret.manage");
    const spindle = await forge.spindle(repo);
    const { secrets } = await spindle.query("sh.tangled.repo.listSecrets", { repo: repo.uri });
    if (!secrets?.some((each) => each.key === key))
      throw new CliError("NotFound", `${repo.path} has no secret named ${key}`);
    return {
      action: `delete ${key} of ${repo.path}`,
      apply: () =>
        spindle
          .procedure("sh.tangled.repo.removeSecret", { repo: repo.uri, key })
          .then(() => ({ name: key, repo: repo.path })),
    };
  },
  text: (secret) => `Deleted ${secret.name} of ${secret.repo}.`,
});

export const commands = [set, list, remove];
