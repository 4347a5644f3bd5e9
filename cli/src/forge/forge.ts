import { join } from "node:path";
import { parseRepoPath, REPO_COLLECTION, type RepoId, repoUri } from "@skein/atproto/names";
import { Session } from "@skein/atproto/session";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { DEFAULT_DIR, type Network, NETWORK_FILE, readNetwork } from "@skein/devnet/network-file";
import { gitOrNothing } from "@skein/git/run";
import { CliError } from "../command/errors.ts";

export interface Repo extends RepoId {
  uri: string;
  name: string;
  /** `OWNER/NAME`, for people. */
  path: string;
  knot: string;
  spindle: string | undefined;
}

/** The network as the settings describe it. */
export class Forge {
  readonly network: Network;
  #session: Promise<Session> | undefined;

  constructor(network: Network) {
    this.network = network;
  }

  static async open(_flags: { appview?: string }, _note: (text: string) => void): Promise<Forge> {
    return new Forge(
      await readNetwork(process.env.SKEIN_NETWORK || join(DEFAULT_DIR, NETWORK_FILE)),
    );
  }

  session(): Promise<Session> {
    const [{ did, password }] = this.network.accounts;
    return (this.#session ??= Session.signIn(this.network.pds, did, password));
  }

  origin(host: string): string {
    return `http://${host}`;
  }

  async appview(): Promise<XrpcClient> {
    return (await this.session()).service("appview", this.network.appview);
  }

  async knot(host: string): Promise<XrpcClient> {
    return (await this.session()).service("knot", this.origin(host));
  }

  async spindle({ spindle, path }: Pick<Repo, "spindle" | "path">): Promise<XrpcClient> {
    if (!spindle) throw new CliError("NotFound", `${path} has no spindle`);
    return (await this.session()).service("spindle", this.origin(spindle));
  }

  /** The repository that `-R` names, or else the one that the current folder is a clone of. */
  async repo(named: string | undefined): Promise<Repo> {
    const url =
      named ?? (await gitOrNothing(["remote", "get-url", "origin"], { asUser: true })) ?? "";
    const parsed = parseRepoPath(URL.parse(url.trim())?.pathname.match(/^\/.*/)?.[0] ?? url);
    if (!parsed) throw new CliError("InvalidInput", "name the repository with -R OWNER/NAME");
    const { owner, name } = parsed;
    const session = await this.session();
    const ownerDid = owner.startsWith("did:")
      ? owner
      : (
          await session.pds.query("com.atproto.identity.resolveHandle", {
            handle: owner.toLowerCase(),
          })
        ).did;
    const found = (await session.list(REPO_COLLECTION, ownerDid)).find(
      ({ value }) => value.name === name,
    );
    if (!found?.value.knot)
      throw new CliError("NotFound", `${owner} has no repository named ${name}`);
    const id = { ownerDid, rkey: found.rkey };
    return {
      ...id,
      uri: repoUri(id),
      name,
      path: `${owner}/${name}`,
      knot: found.value.knot,
      spindle: found.value.spindle,
    };
  }
}
