import { createLabel, DEFINITION, labelRecord, withdrawLabel } from "@skein/forge/threads/labels";
import { z } from "zod";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import { repoFor } from "../forge/repo.ts";
import { untrusted } from "../output/clean.ts";
import { findLabel, listLabels } from "./find.ts";

const name = z.string().trim().min(1).describe("its name");
const output = { name: untrusted, color: z.string(), uri: z.string() };

const create = defineChange({
  name: "label create",
  summary: "offer a new label",
  args: ["name"],
  input: {
    name,
    color: z
      .string()
      .regex(/^#?[\da-f]{6}$/i, "must be six hexadecimal digits")
      .default("8b8998")
      .meta({ description: "its colour", short: "c" }),
    repo: repoFlag,
  },
  output,
  async plan(input, context) {
    const color = input.color.replace(/^#?/, "#").toLowerCase();
    (await import("@skein/atproto/session")).checkedRecord(
      DEFINITION,
      labelRecord(input.name, color),
    );
    const { forge, repo, session } = await repoFor(context, input.repo, "repo.administer");
    if ((await listLabels(forge, repo)).some((label) => label.name === input.name))
      throw new CliError("Conflict", `there is already a label named ${input.name}`);
    return {
      action: `add the label ${input.name} to ${repo.path}`,
      apply: async () => ({
        name: input.name,
        color,
        uri: await createLabel(session, repo, input.name, color),
      }),
    };
  },
  text: (label) => `Added the label ${label.name}.`,
});

const list = defineList({
  name: "label list",
  summary: "list a repository's labels",
  input: { repo: repoFlag },
  output,
  async run(input, context) {
    const forge = await context.forge();
    return listLabels(forge, await forge.repo(input.repo));
  },
  columns: { name: (label) => label.name, color: ({ color }) => color },
  empty: "There are no labels. Add one with skein label create.",
});

const remove = defineChange({
  name: "label delete",
  summary: "take a label off a repository and its issues",
  aliases: ["remove"],
  destructive: true,
  args: ["name"],
  input: { name, repo: repoFlag },
  output,
  async plan(input, context) {
    const { forge, repo, session } = await repoFor(context, input.repo, "repo.administer");
    const label = findLabel(await listLabels(forge, repo), input.name);
    return {
      action: `delete the label ${label.name} of ${repo.path}`,
      apply: () => withdrawLabel(session, repo, label.uri).then(() => label),
    };
  },
  text: (label) => `Deleted the label ${label.name}.`,
});

export const commands = [create, list, remove];
