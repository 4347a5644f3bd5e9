import { parseRepoUri } from "@skein/atproto/names";
import type { Frame } from "@skein/runtime/events/frame";
import { type FrameConsumer, Subscriptions } from "@skein/runtime/events/subscriptions";
import { serviceToken } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { statusConsumer } from "../ci/ingest.ts";
import { findRepo, type Repo } from "../repos/store.ts";
import { knotConsumer } from "./knots.ts";

type Streams = Record<"knot" | "spindle", Subscriptions<AppviewTables>>;

/** The appview has no right to private events, so it asks for them in the name of each owner who is signed in. */
export class PrivateStreams {
  readonly #context: AppviewContext;
  readonly #byOwner = new Map<string, Streams>();

  constructor(context: AppviewContext) {
    this.#context = context;
  }

  async update(): Promise<void> {
    const wanted = Map.groupBy(await this.#reposOfSignedInOwners(), ({ ownerDid }) => ownerDid);
    for (const did of new Set([...wanted.keys(), ...this.#byOwner.keys()])) {
      const streams = this.#byOwner.get(did) ?? {
        knot: this.#asOwner(did, "knot"),
        spindle: this.#asOwner(did, "spindle"),
      };
      this.#byOwner.set(did, streams);
      for (const kind of ["knot", "spindle"] as const) {
        const hosts = (wanted.get(did) ?? []).flatMap((repo) => repo[kind] ?? []);
        streams[kind].setHosts(new Map(hosts.map((host) => [host, 1n])));
      }
    }
  }

  async #reposOfSignedInOwners(): Promise<Repo[]> {
    const { db } = this.#context;
    const signedIn = new Set(
      (await db.selectFrom("signIns").select("did").distinct().execute()).map(({ did }) => did),
    );
    const ids = (await db.selectFrom("privateRepos").select("uri").execute()).flatMap(
      ({ uri }) => parseRepoUri(uri) ?? [],
    );
    const repos = await Promise.all(
      ids.filter(({ ownerDid }) => signedIn.has(ownerDid)).map((id) => findRepo(db, id)),
    );
    return repos.filter((repo) => repo !== undefined);
  }

  #asOwner(did: string, kind: keyof Streams): Subscriptions<AppviewTables> {
    const context = this.#context;
    const inner = kind === "knot" ? knotConsumer(context, did) : statusConsumer(context);
    // Public events come on the anonymous stream, and must not be applied twice.
    const isPrivate = ({ event }: Frame): boolean =>
      (event as { private?: unknown } | null)?.private === true;
    const consumer: FrameConsumer<AppviewTables> = {
      name: `${kind} as ${did}`,
      headers: async (host) => ({
        authorization: `Bearer ${await serviceToken(context, { did, name: did, csrf: "" }, host, `dev.skein.${kind}.subscribeEvents`)}`,
      }),
      prepare: async (host, frame) => (isPrivate(frame) ? inner.prepare?.(host, frame) : undefined),
      apply: async (tx, host, frame) =>
        isPrivate(frame) ? inner.apply(tx, host, frame) : undefined,
    };
    return new Subscriptions(context, consumer);
  }
}
