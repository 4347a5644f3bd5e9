import { type RepoId, repoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { moveRows } from "@skein/forge/repo-dids/renames";
import { describeError } from "@skein/runtime/errors";
import type { Kysely } from "kysely";
import { z } from "zod";
import type { OpenBaoConfig } from "../config.ts";
import type { Secret, SecretRepo, SecretStore } from "./store.ts";
import type { SecretTables } from "./tables.ts";

const TIMEOUT_MS = 10_000;

const answerSchema = z.object({
  data: z.unknown().optional(),
  errors: z.string().array().default([]),
});
const listingSchema = z.object({ keys: z.string().array() });
const entrySchema = z.object({
  data: z.object({
    value: z.string(),
    repo: z.string(),
    created_at: z.string(),
    created_by: z.string(),
  }),
});

/** Gives tangled's name for a repository's folder. */
export function slugOf(repo: string): string {
  return repo.replace(/[^\w-]/g, "_");
}

/** Keeps secrets in a KV version 2 mount, laid out as Tangled lays it out. */
export class OpenBaoSecrets implements SecretStore {
  readonly #db: Kysely<SecretTables>;
  readonly #config: OpenBaoConfig;

  constructor(db: Kysely<SecretTables>, config: OpenBaoConfig) {
    this.#db = db;
    this.#config = config;
  }

  async put(repo: SecretRepo, { key, value, createdAt, createdBy }: Secret): Promise<void> {
    const data = {
      value,
      repo: `${repo.ownerDid}/${repo.name}`,
      key,
      created_at: createdAt,
      created_by: createdBy,
    };
    await this.#call("POST", `data/${await this.#folder(repo)}/${key}`, { data });
  }

  async remove(repo: SecretRepo, key: string): Promise<boolean> {
    if (!(await this.#read(repo, key))) return false;
    // Deleting the metadata destroys every version.
    await this.#call("DELETE", `metadata/${await this.#folder(repo)}/${key}`);
    return true;
  }

  async list(repo: SecretRepo): Promise<Secret[]> {
    const listing = await this.#call("GET", `metadata/${await this.#folder(repo)}?list=true`);
    const keys = listingSchema.optional().parse(listing)?.keys.toSorted() ?? [];
    const secrets = await Promise.all(keys.map((key) => this.#read(repo, key)));
    return secrets.filter((secret) => secret !== undefined);
  }

  move(tx: Kysely<SecretTables>, from: RepoId, to: RepoId): Promise<void> {
    return moveRows(tx, [["secretFolders", "repo"]], from, to);
  }

  async #read(repo: SecretRepo, key: string): Promise<Secret | undefined> {
    const found = await this.#call(
      "GET",
      `data/${await this.#folder(repo)}/${encodeURIComponent(key)}`,
    );
    const entry = entrySchema.safeParse(found).data?.data;
    if (!entry) return undefined;
    // Tangled's later dialect names the repository by its own DID.
    const isByDid =
      !entry.repo.includes("/") && (await this.#folder(repo)) === `repos/${slugOf(entry.repo)}`;
    if (!isByDid && !entry.repo.startsWith(`${repo.ownerDid}/`)) return undefined;
    return { key, value: entry.value, createdAt: entry.created_at, createdBy: entry.created_by };
  }

  /**
   * Tangled's folder name is the same for `a.b` and `a_b`, and changes with a rename. So the first
   * repository to use a name keeps it for good, and a later one has its record key added.
   */
  async #folder(repo: SecretRepo): Promise<string> {
    const slug = slugOf(`${repo.ownerDid}/${repo.name}`);
    const known = this.#db
      .selectFrom("secretFolders")
      .select("folder")
      .where("repo", "=", repoUri(repo));
    for (const folder of [slug, `${slug}~${repo.rkey}`, `${slug}~${crypto.randomUUID()}`]) {
      if (await known.executeTakeFirst()) break;
      await this.#db
        .insertInto("secretFolders")
        .values({ repo: repoUri(repo), folder })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
    return `repos/${(await known.executeTakeFirstOrThrow()).folder}`;
  }

  /** Gives the answer's `data`, or nothing if the path holds nothing. */
  async #call(method: string, path: string, body?: object): Promise<unknown> {
    const { url, mount, token } = this.#config;
    try {
      const response = await fetch(`${url}/v1/${mount}/${path}`, {
        method,
        // A proxy can be set to require the first.
        headers: { "x-vault-request": "true", ...(token && { "x-vault-token": token }) },
        body: body && JSON.stringify(body),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const { data, errors } = answerSchema.parse(JSON.parse((await response.text()) || "{}"));
      if (response.ok) return data;
      // A missing mount is a 404 too, but one that gives a reason.
      if (response.status === 404 && method === "GET" && errors.length === 0) return undefined;
      throw new Error(errors.join("; ").trim() || `status ${response.status}`);
    } catch (error) {
      throw new XrpcError(
        502,
        "SecretStoreFailure",
        `the spindle's OpenBao failed: ${describeError(error)}`,
      );
    }
  }
}

/** @deprecated It is in `config.ts`. */
export type { OpenBaoConfig } from "../config.ts";
