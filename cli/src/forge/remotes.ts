import { isRepoName, parseRepoDid, parseRepoPath } from "@skein/atproto/names";
import { gitOrNothing } from "@skein/git/run";
import { CliError } from "../errors.ts";
import type { Forge, Repo } from "./forge.ts";

/** A remote is a git remote of the current clone that leads to a repository on a knot. */
export interface Remote {
  name: string;
  url: string;
  /** The path is `OWNER/NAME`, or the repository's DID. */
  path: string;
}

const ACCOUNT = /^(did:[a-z]+:[\w.:%-]+|[a-z\d-]+(\.[a-z\d-]+)+)$/i;

/**
 * Reads `OWNER/NAME` out of a remote, a page's address, `HOST/OWNER/NAME` or itself. An owner is a
 * handle or a DID, which tells other forges' remotes apart. An address that has only a
 * repository's DID gives that.
 */
export function pathIn(address: string): string | undefined {
  const url = /^[a-z][a-z+]*:\/\//i.test(address) ? URL.parse(address) : undefined;
  if (url === null || url?.protocol === "file:" || /^[./~]/.test(address)) return undefined;
  const plain = address.replace(/^(?!@?did:)[^/:]+:(?!\d+\/)/, "");
  const parts = (url?.pathname.replace(/%3A(?!\d+\/)/gi, ":").replace(/%40/g, "@") ?? plain)
    .split("/")
    .filter(Boolean);
  const repoDid = parseRepoDid(parts.join("/"));
  if (repoDid) return repoDid;
  const isHostFirst = !url && plain === address && parts.length === 3;
  if (!url && !isHostFirst && parts.length !== 2) return undefined;
  const parsed = parseRepoPath(
    parts
      .slice(isHostFirst ? 1 : 0)
      .slice(0, 2)
      .join("/"),
  );
  if (!parsed || !ACCOUNT.test(parsed.owner)) return undefined;
  return `${parsed.owner.startsWith("did:") ? parsed.owner : parsed.owner.toLowerCase()}/${parsed.name}`;
}

export async function listRemotes(): Promise<Remote[]> {
  const lines = (await gitOrNothing(["remote", "--verbose"], { asUser: true })) ?? "";
  return [...lines.matchAll(/^(\S+)\t(\S+) \(fetch\)/gm)].flatMap(([, name = "", url = ""]) => {
    const path = pathIn(url);
    return path ? [{ name, url, path }] : [];
  });
}

/** Names the remote of this clone that leads to a repository. */
export async function remoteOf({ path, didPath, repoDid }: Repo): Promise<string | undefined> {
  return (await listRemotes()).find((each) => [path, didPath, repoDid].includes(each.path))?.name;
}

export async function choosePath(
  forge: Forge,
  named: string | undefined,
  preferred = "origin",
): Promise<string> {
  if (named) {
    const path = isRepoName(named) ? `${await ownName(forge)}/${named}` : pathIn(named);
    if (!path)
      throw new CliError(
        "InvalidInput",
        `"${named}" is not OWNER/NAME, with a handle or a DID as the owner, or a repository's DID`,
      );
    return path;
  }
  const remotes = await listRemotes();
  const [chosen] = [forge.settings.remote, preferred, "origin"]
    .flatMap((name) => remotes.filter((each) => each.name === name))
    .concat(remotes);
  if (chosen) return chosen.path;
  throw new CliError("InvalidInput", "no git remote here is a repository on a knot", {
    hint: "Name one with -R OWNER/NAME.",
  });
}

async function ownName(forge: Forge): Promise<string> {
  const { credentials } = forge.setup;
  if (credentials?.source === "login") return credentials.did;
  return credentials?.source === "network"
    ? credentials.identifier
    : (await forge.session()).handle;
}
