// The person's own clones.
import { once } from "node:events";
import { GitError, gitOrNothing, spawnGit } from "@skein/git/run";
import type { Context } from "../command/context.ts";
import type { Forge, Repo } from "../forge/forge.ts";

const KEPT_ERROR_CHARS = 2000;

export async function askGit(...args: string[]): Promise<string | undefined> {
  return (await gitOrNothing(args, { asUser: true }))?.trim() || undefined;
}

export async function currentBranch(): Promise<string | undefined> {
  // Git's short form is `heads/NAME` where a tag has the same name.
  return (await askGit("symbolic-ref", "--quiet", "HEAD"))?.replace(/^refs\/heads\//, "");
}

/** Runs git with its progress shown, and with no prompt if nobody could answer one. */
export async function runGit(context: Context, args: string[], cwd?: string): Promise<void> {
  const child = spawnGit(args, {
    cwd,
    asUser: true,
    env: context.ask ? {} : { GIT_TERMINAL_PROMPT: "0" },
  });
  let said = "";
  child.stdin.end();
  child.stdout.resume();
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    said = (said + text).slice(-KEPT_ERROR_CHARS);
    if (text.includes("\r")) context.progress(text.split(/[\r\n]/).findLast(Boolean) ?? "");
  });
  const [code] = (await once(child, "close")) as [number | null];
  if (code !== 0) throw new GitError(args[0] ?? "", code, said.replace(/[^\r\n]*\r(?!\n)/g, ""));
}

export async function sshOrigin(forge: Forge, knot: string): Promise<string> {
  const described = await forge
    .anonymous("knot", knot)
    .query("dev.skein.knot.describe", {})
    .catch(() => undefined);
  // The answer becomes a remote, so it must be nothing but an SSH address.
  const isPlain = /^ssh:\/\/(\w[\w.-]*@)?(\w[\w.-]*|\[[\da-f:]+\])(:\d+)?$/.test(
    described?.sshUrl ?? "",
  );
  return (isPlain && described?.sshUrl) || `ssh://git@${knot.replace(/:\d+$/, "")}`;
}

export async function cloneUrls(
  forge: Forge,
  { knot, path }: Pick<Repo, "knot" | "path">,
): Promise<{ sshUrl: string; httpUrl: string }> {
  return {
    httpUrl: `${forge.origin(knot)}/${path}`,
    sshUrl: `${await sshOrigin(forge, knot)}/${path}`,
  };
}

/** SSH for an account that has a key, unless a setting says otherwise. */
export async function remoteUrl(
  forge: Forge,
  repo: Pick<Repo, "knot" | "path">,
  protocol = forge.settings.git_protocol,
): Promise<string> {
  const hasKey = async (): Promise<boolean> =>
    !!forge.setup.credentials &&
    (await (await forge.session()).list("sh.tangled.publicKey")).length > 0;
  const { sshUrl, httpUrl } = await cloneUrls(forge, repo);
  return (protocol ? protocol === "ssh" : await hasKey()) ? sshUrl : httpUrl;
}

/** A local network's first account has its key outside `~/.ssh`. */
export function localSshCommand({ setup: { local, credentials } }: Forge): string | undefined {
  return local && credentials?.source === "network"
    ? `ssh -F ${shellQuote(local.sshConfig)}`
    : undefined;
}

export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
