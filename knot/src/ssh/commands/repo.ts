import { listCommits } from "@skein/git/commits";
import { findEntry, listTree } from "@skein/git/objects";
import { headRef, resolveCommit } from "@skein/git/refs";
import { spawnGit } from "@skein/git/run";
import { UserError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { accessLevel } from "../../access/levels.ts";
import { protectedGlobs } from "../../push/rules.ts";
import { locateRepo } from "../../access/locate.ts";
import { mebibytes, repoBytes } from "../../repos/quota.ts";
import { readableRepos } from "../readable.ts";
import { relay } from "../../client.ts";
import type { Invocation, KnotCommand } from "../../core/command.ts";

const MAX_LOG_COMMITS = 1000;

export const repoCommands: KnotCommand[] = [
  {
    name: "repo list",
    usage: "",
    run: async ({ context, visitor }) =>
      (await readableRepos(context, visitor)).map(({ path, repo, level }) => [
        path,
        repo.visibility,
        level,
      ]),
  },
  {
    name: "repo info",
    usage: "REPO",
    async run({ context, visitor, args: [given = ""] }) {
      const { config, identity } = context;
      const repo = await locateRepo(context, given, visitor);
      const path = `${await identity.displayName(repo.ownerDid)}/${repo.name}`;
      return [
        ["Repository", path],
        ["Visibility", repo.visibility],
        ["Your access", await accessLevel(context, repo, visitor)],
        ["Default branch", (await headRef(repo.folder)).replace("refs/heads/", "")],
        ["Protected", protectedGlobs(repo).join(", ") || "none"],
        [
          "Size",
          `${mebibytes(await repoBytes(context, repo))} of ${mebibytes(config.maxRepoBytes)}`,
        ],
        ["SSH", `${config.sshUrl}/${path}`],
        ["HTTP", `${httpOrigin(config.hostname, config.dev)}/${path}`],
      ];
    },
  },
  {
    name: "repo tree",
    usage: "REPO [PATH] [--ref REF]",
    async run(invocation) {
      const { folder, id } = await openPath(invocation, "tree");
      return (await listTree(folder, id)).map(({ mode, type, size, name }) =>
        type === "blob" ? [mode, String(size), name] : [mode, "-", `${name}/`],
      );
    },
  },
  {
    name: "repo blob",
    usage: "REPO PATH [--ref REF]",
    async run(invocation) {
      const { folder, id } = await openPath(invocation, "blob");
      const git = spawnGit(["cat-file", "blob", id], { cwd: folder });
      if ((await relay(git, invocation.client)) !== 0)
        throw new UserError("the file was cut short");
      return [];
    },
  },
  {
    name: "repo log",
    usage: "REPO [--ref REF] [--limit N]",
    async run(invocation) {
      const limit = Number(invocation.options.limit ?? 20);
      if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LOG_COMMITS)
        throw new UserError(`--limit is a number from 1 to ${MAX_LOG_COMMITS}`);
      const { folder, commit } = await openCommit(invocation);
      return (await listCommits(folder, { from: commit }, { limit })).map(
        ({ id, author, message }) => [
          id.slice(0, 10),
          author.when.slice(0, 10),
          author.name,
          message.split("\n", 1)[0] ?? "",
        ],
      );
    },
  },
];

async function openCommit({
  context,
  visitor,
  args: [path = ""],
  options: { ref },
}: Invocation): Promise<{ folder: string; commit: string }> {
  const { folder, name } = await locateRepo(context, path, visitor);
  const commit = await resolveCommit(folder, ref ?? "HEAD");
  if (!commit) throw new UserError(ref ? `${ref} names no commit in ${name}` : `${name} is empty`);
  return { folder, commit };
}

async function openPath(
  invocation: Invocation,
  type: "tree" | "blob",
): Promise<{ folder: string; id: string }> {
  const { folder, commit } = await openCommit(invocation);
  const path = (invocation.args[1] ?? "").replace(/^\/+|\/+$/g, "");
  const found = path ? await findEntry(folder, commit, path) : { type: "tree", id: commit };
  if (found?.type !== type)
    throw new UserError(
      `there is no ${type === "tree" ? "folder" : "file"} ${path} at that commit`,
    );
  return { folder, id: found.id };
}
