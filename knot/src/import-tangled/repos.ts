import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import type { OldDatabase } from "@skein/forge/import-tangled/old-database";
import { z } from "zod";
import { listOldFolders } from "./folders.ts";

const keySchema = z.object({
  repoDid: z.string().regex(/^did:[\w.:%-]+$/),
  signingKey: z.instanceof(Uint8Array).nullish(),
  ownerDid: z.string().nullish(),
  repoName: z.string().nullish(),
});
const aliasSchema = z.object({
  ownerDid: z.string(),
  rkey: z.string(),
  repoDid: z.string(),
  rev: z.string(),
});

/** This is a repository as it was found in a Tangled knot's database and folders. */
export interface OldRepo {
  ownerDid: string;
  /** Lists every name that it answers to, the present one first. */
  names: [string, ...string[]];
  folder: string;
  repoDid?: string;
  privateKey?: string;
}

/** Lists the repositories of both dialects. A knot that was upgraded may have both. */
export async function listOldRepos(old: OldDatabase, scanPath: string): Promise<OldRepo[]> {
  const aliases = (await old.rows("repo_aliases", aliasSchema)).sort((a, b) =>
    a.rev < b.rev ? 1 : -1,
  );
  const repos: OldRepo[] = [];
  for (const { repoDid, signingKey, ...row } of await old.rows("repo_keys", keySchema)) {
    const own = aliases.filter((each) => each.repoDid === repoDid);
    const ownerDid = own[0]?.ownerDid ?? row.ownerDid;
    const [name, ...former] = new Set(
      [...own.map(({ rkey }) => rkey), row.repoName].flatMap((each) => each ?? []),
    );
    if (!ownerDid || !name) continue;
    const places = [repoDid, ...[name, ...former].map((each) => join(ownerDid, each))];
    const folder = places.map((each) => join(scanPath, each)).find(existsSync);
    const privateKey = signingKey ? Buffer.from(signingKey).toString("hex") : undefined;
    if (folder) repos.push({ ownerDid, names: [name, ...former], folder, repoDid, privateKey });
  }
  const taken = new Set(await Promise.all(repos.map(({ folder }) => realpath(folder))));
  for (const path of await listOldFolders(scanPath)) {
    const [ownerDid = "", name = ""] = path.split("/");
    const folder = join(scanPath, path);
    if (!taken.has(await realpath(folder))) repos.push({ ownerDid, names: [name], folder });
  }
  return repos;
}
