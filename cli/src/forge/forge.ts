import type { Identity } from "@skein/atproto/identity";
import type { OwnWrite, Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Queries } from "@skein/lexicons/types";
import { httpOrigin, isHost } from "@skein/runtime/hosts";
import { CliError } from "../errors.ts";
import { serviceDid } from "@skein/atproto/names";
import { poll } from "./poll.ts";
import { quickGet } from "./quick-get.ts";
import type { Repo } from "./repo.ts";
import { isLoopback, requireAppview, type Settings } from "./settings.ts";
import { readSetup, type Setup, type SetupOptions } from "./setup.ts";

export type { Repo };

const PUBLIC_PLC = "https://plc.directory";
const ECHO_WAIT_MS = 5000;

/** The network as the settings describe it. Each part loads, and signs in, only when it is used. */
export class Forge {
  readonly setup: Setup;
  readonly settings: Settings;
  readonly note: (text: string) => void;

  #session: Promise<Session<XrpcClient>> | undefined;
  #identity: Promise<Identity> | undefined;
  #hearsEchoes = true;

  constructor(setup: Setup, note: (text: string) => void) {
    this.setup = setup;
    this.settings = setup.settings;
    this.note = note;
  }

  static async open(options: SetupOptions): Promise<Forge> {
    return new Forge(await readSetup(options), options.note);
  }

  /** Tells whether knots and spindles speak plain HTTP. */
  get dev(): boolean {
    const { dev, pds, plc, appview } = this.settings;
    return (
      dev ?? [pds, plc?.[0], appview].some((url) => url?.startsWith("http:") && isLoopback(url))
    );
  }

  /** The public directory is asked only for someone who signs in to the public network. */
  get plc(): string[] | undefined {
    return this.settings.plc ?? (this.setup.credentials && !this.dev ? [PUBLIC_PLC] : undefined);
  }

  directories(): string[] {
    if (this.plc) return this.plc;
    throw new CliError("NotSignedIn", "no network is set", {
      hint: "Sign in with skein auth login, or set SKEIN_NETWORK or SKEIN_PLC.",
    });
  }

  origin(host: string): string {
    if (!isHost(host)) throw new CliError("Failed", `"${host}" is not a host name`);
    return httpOrigin(host, this.dev);
  }

  session(): Promise<Session<XrpcClient>> {
    return (this.#session ??= import("./sign-in/session.ts").then(({ openSession }) =>
      openSession(this, (write) => this.#awaitEcho(write)),
    ));
  }

  identity(): Promise<Identity> {
    return (this.#identity ??= import("@skein/atproto/identity").then(({ Identity }) => {
      const { handle_resolver: resolver, pds } = this.settings;
      return new Identity(
        {
          plcUrls: this.directories(),
          handleResolverUrl: resolver ?? (this.dev ? pds : undefined),
        },
        fetch,
      );
    }));
  }

  /** The DID behind a handle, a DID or `@me`. */
  async account(name: string): Promise<string> {
    if (name === "@me") return this.setup.credentials?.did ?? (await this.session()).did;
    const did = await (await this.identity()).resolve(name);
    if (!did) throw new CliError("NotFound", `no account is named ${name}`);
    return did;
  }

  /** The appview resolves handles itself. */
  async nameForAppview(name: string | undefined): Promise<string | undefined> {
    return name === "@me" ? this.account(name) : name;
  }

  async people(dids: string[]): Promise<{ did: string; name: string }[]> {
    const identity = await this.identity();
    return Promise.all(
      [...new Set(dids)].map(async (did) => ({ did, name: await identity.displayName(did) })),
    );
  }

  async pdsOf(did: string): Promise<XrpcClient> {
    const url = await (await this.identity()).pdsUrl(did);
    if (!url) throw new CliError("NotFound", `${did} names no PDS`);
    return new XrpcClient(new URL(url).origin, { name: "PDS" });
  }

  /** A service-auth token, or "" when nobody is signed in. */
  async token(origin: string, lxm: string): Promise<string> {
    if (!this.setup.credentials) return "";
    const aud = serviceDid(new URL(origin).host);
    return (
      await (await this.session()).pds.query("com.atproto.server.getServiceAuth", { aud, lxm })
    ).token;
  }

  service(name: string, origin: string): XrpcClient {
    return new XrpcClient(origin, { name, token: (lxm) => this.token(origin, lxm) });
  }

  anonymous(name: string, host: string): XrpcClient {
    return new XrpcClient(this.origin(host), { name });
  }

  async knot(host: string): Promise<XrpcClient> {
    return this.service("knot", this.origin(host));
  }

  async spindle({ spindle, path }: Pick<Repo, "spindle" | "path">): Promise<XrpcClient> {
    if (spindle) return this.service("spindle", this.origin(spindle));
    throw new CliError("NotFound", `${path} has no spindle`, {
      hint: "Attach one with skein repo edit --spindle HOST.",
    });
  }

  async appview(): Promise<XrpcClient> {
    return this.service("appview", requireAppview(this.settings.appview));
  }

  /** Where pages are, if anywhere. */
  get site(): string | undefined {
    return this.setup.repoAppview ?? this.settings.appview;
  }

  page(path: string): string | undefined {
    return this.site && `${this.site}/${path}`;
  }

  /** Asks the appview. A token costs two more calls, so one is sent only if the repository looks absent. */
  async read<Nsid extends keyof Queries>(
    nsid: Nsid,
    params: Queries[Nsid]["input"],
  ): Promise<Queries[Nsid]["output"]> {
    const ask = (client: XrpcClient): Promise<Queries[Nsid]["output"]> =>
      client.query(nsid, params as never);
    try {
      return await ask(
        new XrpcClient(requireAppview(this.site), { name: "appview", fetch: quickGet }),
      );
    } catch (error) {
      if (!(error instanceof XrpcError)) throw error;
      if (error.tag === "RepoNotFound" && this.signsReads) return ask(await this.appview());
      if (error.status !== 404 || error.tag.endsWith("NotFound")) throw error;
      throw new CliError("Unavailable", `the appview at ${this.site} does not answer ${nsid}`, {
        hint: "Reading needs a Skein appview. Name one with --appview.",
      });
    }
  }

  get signsReads(): boolean {
    return this.setup.credentials !== undefined && !this.setup.repoAppview;
  }

  /** The repository that `-R` names, or else the one that the current folder is a clone of. */
  async repo(named: string | undefined, preferredRemote?: string): Promise<Repo> {
    const path = await this.repoPath(named, preferredRemote);
    return (await import("./repo.ts")).findRepo(this, path);
  }

  /** Its `OWNER/NAME`, with no call to any server unless it is named by its own DID. */
  async repoPath(named: string | undefined, preferredRemote?: string): Promise<string> {
    const { choosePath } = await import("./remotes.ts");
    const path = await choosePath(this, named ?? this.settings.repo, preferredRemote);
    return path.includes("/") ? path : (await import("./repo-did.ts")).pathOfDid(this, path);
  }

  /** So that the next command sees this one's write. An appview that is slow or absent fails nothing. */
  async #awaitEcho({ did, collection, rkey, rev }: OwnWrite): Promise<void> {
    if (!this.settings.appview || !this.#hearsEchoes) return;
    const appview = new XrpcClient(this.settings.appview, {
      name: "appview",
      timeoutMs: ECHO_WAIT_MS,
    });
    const isSeen = async (): Promise<boolean> =>
      ((await appview.query("dev.skein.appview.getRevision", { did, collection, rkey })).rev ??
        "") >= rev;
    this.#hearsEchoes = (await poll(isSeen, ECHO_WAIT_MS).catch(() => false)) === true;
  }
}
