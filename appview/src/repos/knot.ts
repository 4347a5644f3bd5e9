// What pages read from a repository's knot. Anyone can run a knot, so each answer is checked.
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { z } from "zod";
import type { AppviewContext } from "../context.ts";
import type { Repo } from "./store.ts";

const TIMEOUT_MS = 4000;
const LATEST_COMMITS = 6;

const treeSchema = z.object({
  files: z.array(z.object({ name: z.string(), mode: z.string(), size: z.number() })).nullish(),
  readme: z.object({ filename: z.string(), contents: z.string() }).nullish(),
});
const commitSchema = z.object({
  this: z.string(),
  message: z.string(),
  author: z.object({ Name: z.string(), When: z.string() }),
});
const logSchema = z.object({
  commits: z.array(commitSchema).nullish(),
  total: z.number().default(0),
});

export type Tree = z.output<typeof treeSchema>;
export type Log = z.output<typeof logSchema>;

/** One panel's data, or why it has none. */
export type Answer<Value> =
  | { state: "ok"; value: Value }
  | { state: "empty" }
  | { state: "failed"; reason: string };

export interface Overview {
  tree: Answer<Tree>;
  log: Answer<Log>;
  httpUrl: string;
  sshUrl: string;
}

export function httpCloneUrl(repo: Repo, dev: boolean, owner: string = repo.ownerDid): string {
  return `${httpOrigin(repo.knot, dev)}/${owner}/${repo.name}`;
}

/** Where a knot that does not say otherwise listens for SSH. */
export function usualSshOrigin({ knot }: Repo): string {
  return `ssh://git@${knot.replace(/:\d+$/, "")}`;
}

export async function readOverview(
  { config, outbound }: AppviewContext,
  repo: Repo,
  owner: string,
): Promise<Overview> {
  const knot = new XrpcClient(httpOrigin(repo.knot, config.dev), {
    name: "knot",
    fetch: outbound.fetch,
    timeoutMs: TIMEOUT_MS,
  });
  const head = { repo: `${repo.ownerDid}/${repo.name}`, ref: "" };
  const [tree, log, described] = await Promise.all([
    answer(repo, treeSchema, knot.query("sh.tangled.repo.tree", head)),
    answer(repo, logSchema, knot.query("sh.tangled.repo.log", { ...head, limit: LATEST_COMMITS })),
    // People paste this into a shell.
    answer(
      repo,
      z.object({ sshUrl: z.string().regex(/^ssh:\/\/\w[\w@.:-]*$/) }),
      knot.query("dev.skein.knot.describe", {}),
    ),
  ]);
  const sshOrigin = described.state === "ok" ? described.value.sshUrl : usualSshOrigin(repo);
  return {
    tree,
    log,
    httpUrl: httpCloneUrl(repo, config.dev, owner),
    sshUrl: `${sshOrigin}/${owner}/${repo.name}`,
  };
}

async function answer<Schema extends z.ZodType>(
  { knot }: Repo,
  schema: Schema,
  call: Promise<unknown>,
): Promise<Answer<z.output<Schema>>> {
  try {
    const { data, success } = schema.safeParse(await call);
    return success
      ? { state: "ok", value: data }
      : { state: "failed", reason: `The knot ${knot} gave an answer in an unknown form.` };
  } catch (error) {
    if (error instanceof XrpcError && error.tag === "RefNotFound") return { state: "empty" };
    return { state: "failed", reason: `The knot ${knot} failed: ${describeError(error)}` };
  }
}
