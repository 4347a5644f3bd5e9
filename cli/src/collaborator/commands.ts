import { addCollaborator, removeCollaborator } from "@skein/forge/access/grant";
import { z } from "zod";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { account, person, repoFlag } from "../fields.ts";
import { listCollaborators, repoFor } from "../forge/repo.ts";

const input = { account: account.describe("a handle or a DID"), repo: repoFlag };
const output = { ...person.shape, repo: z.string() };

const add = defineChange({
  name: "collaborator add",
  summary: "let an account push, merge and manage issues",
  args: ["account"],
  input,
  output,
  async plan({ account: name, repo: named }, context) {
    const { forge, repo, session } = await repoFor(context, named, "repo.administer");
    const did = await forge.account(name);
    const isAlready =
      did === repo.ownerDid ||
      (await listCollaborators(forge, repo)).some((each) => each.did === did);
    return {
      action: `make ${name} a collaborator on ${repo.path}`,
      async apply() {
        if (!isAlready) await addCollaborator(session, await forge.knot(repo.knot), repo, did);
        return { did, name, repo: repo.path };
      },
    };
  },
  text: ({ name, repo }) => `${name} is a collaborator on ${repo}.`,
});

const list = defineList({
  name: "collaborator list",
  summary: "list a repository's collaborators",
  input: { repo: repoFlag },
  output: person.shape,
  async run({ repo }, context) {
    const forge = await context.forge();
    return forge.people(
      (await listCollaborators(forge, await forge.repo(repo))).map(({ did }) => did),
    );
  },
  columns: { name: ({ name }) => name, did: ({ did }) => did },
  empty: "Only the owner can push.",
});

const remove = defineChange({
  name: "collaborator remove",
  summary: "take a collaborator's rights away",
  aliases: ["delete"],
  destructive: true,
  args: ["account"],
  input,
  output,
  async plan({ account: name, repo: named }, context) {
    const { forge, repo, session } = await repoFor(context, named, "repo.administer");
    const did = await forge.account(name);
    if (!(await listCollaborators(forge, repo)).some((each) => each.did === did))
      throw new CliError("NotFound", `${name} is not a collaborator on ${repo.path}`);
    return {
      action: `remove ${name} from ${repo.path}`,
      async apply() {
        await removeCollaborator(session, await forge.knot(repo.knot), repo, did);
        return { did, name, repo: repo.path };
      },
    };
  },
  text: ({ name, repo }) => `Removed ${name} from ${repo}.`,
});

export const commands = [add, list, remove];
