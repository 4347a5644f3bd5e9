import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier } from "../fields.ts";
import type { Repo } from "../forge/forge.ts";
import { repoAt } from "../forge/repo.ts";
import { localSshCommand, remoteUrl, runGit } from "./git.ts";

export const clone = defineChange({
  name: "repo clone",
  summary: "clone a repository, and for a fork add its parent as upstream",
  args: ["repo", "folder"],
  input: {
    repo: identifier.describe("the repository, as OWNER/NAME"),
    folder: z
      .string()
      .optional()
      .meta({ description: "where to put it (default: its name)", terminalOnly: true }),
    protocol: z
      .enum(["ssh", "https"])
      .optional()
      .describe("the remote's form; without it, SSH if you have a key"),
  },
  output: { folder: z.string(), remote: z.string() },
  plan: async ({ repo, folder, protocol }, context) =>
    planClone(context, await (await context.forge()).repo(repo), folder, protocol),
  text: ({ folder }) => `Cloned into ${folder}`,
});

export async function planClone(
  context: Context,
  repo: Pick<Repo, "name" | "knot" | "path" | "record">,
  given = repo.name,
  protocol?: "ssh" | "https",
): Promise<Plan<{ folder: string; remote: string }>> {
  const forge = await context.forge();
  const folder = resolve(given);
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new CliError("Conflict", `${folder} exists, and is not empty`);
  const remote = await remoteUrl(forge, repo, protocol);
  const ssh = localSshCommand(forge);
  return {
    action: `clone ${remote} into ${folder}`,
    async apply() {
      await runGit(context, [
        "clone",
        "--progress",
        ...(ssh ? ["--config", `core.sshCommand=${ssh}`] : []),
        "--",
        remote,
        folder,
      ]);
      const { source } = repo.record;
      // A parent may be gone.
      const parent = source && (await repoAt(forge, source).catch(() => undefined));
      if (parent)
        await runGit(
          context,
          ["remote", "add", "upstream", await remoteUrl(forge, parent, protocol)],
          folder,
        );
      return { folder, remote };
    },
  };
}
