import { z } from "zod";
import { defineList, defineQuery } from "../command/define.ts";
import { account, person, repoArgument, search } from "../fields.ts";
import { paged } from "../forge/pages.ts";
import { untrusted } from "../output/clean.ts";
import { labelled, lines, quoted, when } from "../output/words.ts";
import { clone } from "./clone.ts";
import { create, fork } from "./create.ts";
import { edit, remove, sync } from "./edit.ts";
import { cloneUrls } from "./git.ts";

const repoShape = {
  name: z.string(),
  owner: person,
  description: untrusted,
  website: untrusted.optional(),
  topics: z.array(untrusted),
  isPrivate: z.boolean(),
  stars: z.int(),
  openIssues: z.int(),
  knot: z.string(),
  spindle: z.string().optional(),
  source: z.string().optional().describe("the parent of a fork"),
  uri: z.string(),
  repoDid: z.string().optional().describe("its own DID, if it has one"),
  url: z.string(),
  createdAt: z.string(),
};

const list = defineList({
  name: "repo list",
  summary: "list an account's repositories, or search all",
  args: ["owner"],
  input: {
    owner: account.optional().describe("whose (default: yours, unless you search)"),
    search,
    starred: z.boolean().optional().describe("those that the account has starred"),
  },
  output: repoShape,
  async *run({ owner, search: query, starred, ...paging }, context) {
    const forge = await context.forge();
    const who = await forge.nameForAppview(owner ?? (query && !starred ? undefined : "@me"));
    const filter = { query, ...(starred ? { starredBy: who } : { owner: who }) };
    const appview = forge.signsReads ? await forge.appview() : undefined;
    const nsid = "dev.skein.appview.listRepos";
    yield* paged(
      paging,
      (page) =>
        appview?.query(nsid, { ...filter, ...page }) ?? forge.read(nsid, { ...filter, ...page }),
      ({ repos }) => repos,
    );
  },
  columns: {
    name: ({ owner, name }, style) => style.bold(`${owner.name}/${name}`),
    description: ({ description }) => description,
    info: ({ isPrivate, source }) => `${isPrivate ? "private" : "public"}${source ? ", fork" : ""}`,
    created: ({ createdAt }, style) => style.dim(when(createdAt)),
  },
  empty: "There are no such repositories.",
});

const view = defineQuery({
  name: "repo view",
  summary: "show a repository and its README",
  args: ["repo"],
  input: { repo: repoArgument },
  output: {
    ...repoShape,
    collaborators: z.array(person),
    defaultBranch: z.string().optional(),
    sshUrl: z.string(),
    httpUrl: z.string(),
    readme: untrusted.optional(),
  },
  async run(input, context) {
    const forge = await context.forge();
    const { repo, collaborators } = await forge.read("dev.skein.appview.getRepo", {
      repo: await forge.repoPath(input.repo),
    });
    const knot =
      repo.isPrivate && forge.signsReads
        ? await forge.knot(repo.knot)
        : forge.anonymous("knot", repo.knot);
    const address = { repo: `${repo.owner.did}/${repo.name}` };
    // An empty repository has neither.
    const branch = await knot
      .query("sh.tangled.repo.getDefaultBranch", address)
      .catch(() => undefined);
    const tree =
      branch &&
      (await knot
        .query("sh.tangled.repo.tree", { ...address, ref: branch.name })
        .catch(() => undefined));
    const urls = await cloneUrls(forge, {
      knot: repo.knot,
      path: `${repo.owner.name}/${repo.name}`,
    });
    return {
      ...repo,
      ...urls,
      collaborators,
      defaultBranch: branch?.name,
      readme: tree?.readme?.contents,
    };
  },
  text: (repo, style) =>
    lines(
      `${style.bold(`${repo.owner.name}/${repo.name}`)} (${repo.isPrivate ? "private" : "public"})`,
      labelled("About", repo.description),
      labelled("Website", repo.website),
      labelled("Topics", repo.topics),
      `Stars: ${repo.stars}`,
      `Open issues: ${repo.openIssues}`,
      labelled("Default branch", repo.defaultBranch),
      labelled(
        "Collaborators",
        repo.collaborators.map(({ name }) => name),
      ),
      labelled("Spindle", repo.spindle),
      labelled("DID", repo.repoDid),
      labelled("Remotes", [repo.sshUrl, repo.httpUrl]),
      quoted(repo.readme ?? ""),
      style.dim(`\n${repo.url}`),
    ),
});

export const commands = [create, list, view, clone, fork, sync, edit, remove];
