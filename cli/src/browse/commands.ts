import { z } from "zod";
import { defineQuery } from "../command/define.ts";
import { gitRef, repoFlag } from "../fields.ts";
import { requireAppview } from "../forge/settings.ts";
import { PREFERRED_REMOTE } from "../threads/thread.ts";
import { askGit, currentBranch } from "../repo/git.ts";
import { branchOf } from "../repo/branch.ts";
import { posix } from "node:path";
import { CliError } from "../errors.ts";

const browse = defineQuery({
  name: "browse",
  summary: "open a repository's page, or in a pipe print its address",
  args: ["target"],
  input: {
    target: z.string().optional().describe("an issue's number, a commit, or PATH[:LINE]"),
    pr: z.int().min(1).optional().describe("a pull request"),
    section: z
      .enum(["issues", "pulls", "pipelines", "branches", "tags", "settings"])
      .optional()
      .describe("a part of the repository"),
    branch: gitRef.optional().meta({ description: "the branch for a path", short: "b" }),
    printOnly: z
      .boolean()
      .optional()
      .meta({ description: "print the address, and open nothing", short: "n" }),
    repo: repoFlag,
  },
  output: { url: z.string() },
  async run({ target = "", pr, section, branch, printOnly, repo: named }, context) {
    const forge = await context.forge();
    const isNumber = /^\d{1,6}$/.test(target);
    const repo = await forge.repoPath(
      named,
      isNumber || pr || section === "issues" || section === "pulls" ? PREFERRED_REMOTE : undefined,
    );
    const codePage = async (): Promise<string> => {
      const [, typed = "", line] = /^(.*?)(?::(\d+))?$/s.exec(target) ?? [];
      const path = posix
        .join((!named && (await askGit("rev-parse", "--show-prefix"))) || "", typed)
        .replace(/^\.$|\/$/, "");
      if (/^\.\.(\/|$)/.test(path))
        throw new CliError("InvalidInput", `${typed} is outside the repository`);
      const ref =
        branch ??
        ((!named && (await currentBranch())) ||
          (await branchOf(forge, await forge.repo(repo), undefined)).branch);
      const isFolder =
        !path ||
        typed.endsWith("/") ||
        (!named && (await askGit("cat-file", "-t", `HEAD:${path}`)) === "tree");
      return `${isFolder ? "tree" : "blob"}/${[ref, ...path.split("/").filter(Boolean)].map(encodeURIComponent).join("/")}${line ? `#L${line}` : ""}`;
    };
    const page = pr
      ? `pulls/${pr}`
      : isNumber
        ? `issues/${target}`
        : /^[\da-f]{7,64}$/.test(target)
          ? `commit/${target}`
          : target || branch
            ? await codePage()
            : section;
    const url = [requireAppview(forge.site), repo, page].filter(Boolean).join("/");
    if (context.ask && !printOnly) (await import("../terminal/launch.ts")).openInBrowser(url);
    return { url };
  },
  text: ({ url }) => url,
});

export const commands = [browse];
