import { z } from "zod";
import { type Command, defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier, repoFlag } from "../fields.ts";
import { repoFor } from "../forge/repo.ts";
import { untrusted } from "../output/clean.ts";
import { when } from "../output/words.ts";

const output = {
  id: z.string(),
  url: z.string(),
  publicKey: z.string().describe("the deploy key, which needs write access at the other end"),
  pending: z.boolean(),
  lastAttemptAt: z.string().optional(),
  lastError: untrusted.optional(),
};

const keyAdvice = ({ id, publicKey }: { id: string; publicKey: string }): string =>
  `Give this key write access at the other end, then run skein mirror sync ${id}:\n${publicKey}`;

const add = defineChange({
  name: "mirror add",
  summary: "keep an SSH remote's branches and tags equal to the repository's",
  destructive: true,
  args: ["url"],
  input: { url: identifier.describe("the SSH remote"), repo: repoFlag },
  output,
  async plan({ url, repo: named }, context) {
    const { forge, repo } = await repoFor(context, named, "repo.administer");
    return {
      action: `mirror ${repo.path} to ${url}, deleting any other branches and tags there`,
      apply: async () =>
        (
          await (
            await forge.knot(repo.knot)
          ).procedure("dev.skein.mirror.add", { repo: repo.uri, url })
        ).mirror,
    };
  },
  text: keyAdvice,
});

const list = defineList({
  name: "mirror list",
  summary: "list a repository's push mirrors",
  input: { repo: repoFlag },
  output,
  async run(input, context) {
    const { forge, repo } = await repoFor(context, input.repo, "repo.administer");
    return (await (await forge.knot(repo.knot)).query("dev.skein.mirror.list", { repo: repo.uri }))
      .mirrors;
  },
  columns: {
    id: ({ id }) => id,
    url: ({ url }) => url,
    state: ({ lastError, pending }, style) =>
      lastError ? style.red(lastError) : pending ? "pending" : "up to date",
    tried: ({ lastAttemptAt }) => lastAttemptAt && when(lastAttemptAt),
  },
  empty: "There are no mirrors.",
});

const ACTIONS = {
  sync: {
    nsid: "dev.skein.mirror.sync",
    summary: "push to a mirror now",
    verb: "push to",
    done: "A push is on its way.",
  },
  rotate: {
    nsid: "dev.skein.mirror.rotateKey",
    summary: "replace a mirror's deploy key",
    verb: "replace the key of",
    done: undefined,
  },
  remove: {
    nsid: "dev.skein.mirror.remove",
    summary: "stop mirroring",
    verb: "remove",
    done: "The mirror is removed.",
  },
} as const;

function actionCommand(word: keyof typeof ACTIONS): Command {
  const { nsid, summary, verb, done } = ACTIONS[word];
  return defineChange({
    name: `mirror ${word}`,
    summary,
    destructive: word !== "sync",
    args: ["id"],
    input: { id: identifier.describe("the mirror's id"), repo: repoFlag },
    output,
    async plan({ id, repo: named }, context) {
      const { forge, repo } = await repoFor(context, named, "repo.administer");
      const knot = await forge.knot(repo.knot);
      const mirror = (await knot.query("dev.skein.mirror.list", { repo: repo.uri })).mirrors.find(
        (each) => each.id === id,
      );
      if (!mirror) throw new CliError("NotFound", `${repo.path} has no mirror ${id}`);
      return {
        action: `${verb} the mirror ${mirror.url}`,
        apply: async () => (await knot.procedure(nsid, { repo: repo.uri, id }))?.mirror ?? mirror,
      };
    },
    text: (mirror) => done ?? keyAdvice(mirror),
  });
}

export const commands = [
  add,
  list,
  actionCommand("sync"),
  actionCommand("rotate"),
  actionCommand("remove"),
];
