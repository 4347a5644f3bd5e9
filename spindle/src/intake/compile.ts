// In Tangled's later dialect a knot sends no pipelines, and the spindle reads the workflows itself.
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Pipeline, PipelineExtras } from "@skein/lexicons/types";
import { httpOrigin } from "@skein/runtime/hosts";
import { compileWorkflows, summarize, type WorkflowFile } from "@skein/workflow/compile";
import { MAX_MANIFEST_BYTES, MAX_WORKFLOWS, WORKFLOW_FOLDER } from "@skein/workflow/limits";
import type { Trigger as Occasion } from "@skein/workflow/trigger";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { isObjectId } from "@skein/git/ids";
import { z } from "zod";
import type { SpindleContext } from "../context.ts";
import { commitOf, type Trigger } from "../run/trigger.ts";
import type { AttachedRepo } from "./repos.ts";

const KNOT_TIMEOUT_MS = 15_000;
const MAX_SUBJECT_CHARS = 200;
const REGULAR_FILE = /^0?100/;

const logSchema = z.object({
  commits: z.tuple([z.object({ this: z.string().refine(isObjectId), message: z.string() })]),
});
const treeSchema = z.object({
  files: z.object({ name: z.string(), mode: z.string(), size: z.number() }).array().catch([]),
});
const blobSchema = z.object({ content: z.string().default(""), encoding: z.string().optional() });

export type Compiled = Pipeline & PipelineExtras;

export interface Request {
  details: Omit<Trigger, "repo">;
  occasion: Occasion;
  /** Which files to take. The default is all. */
  isWanted?(file: string): boolean;
}

export function knotClient({ config, outbound, key }: SpindleContext, knot: string): XrpcClient {
  return new XrpcClient(httpOrigin(knot, config.dev), {
    name: "knot",
    fetch: outbound.fetch,
    timeoutMs: KNOT_TIMEOUT_MS,
    token: (lxm) => key.token(knot, lxm),
  });
}

/** The pipeline may have no workflows. */
export async function compileFromKnot(
  context: SpindleContext,
  attached: AttachedRepo,
  repoDid: string,
  { details, occasion, isWanted = () => true }: Request,
): Promise<Compiled> {
  const knot = knotClient(context, attached.knot);
  const { name } = await knot.query("sh.tangled.repo.getDefaultBranch", { repo: repoDid });
  const { ownerDid: did, name: repoName } = attached;
  const repo = { knot: attached.knot, did, repo: repoName, repoDid, defaultBranch: String(name) };
  const triggerMetadata = { ...details, repo };
  const at = { repo: repoDid, ref: commitOf(triggerMetadata) };
  const [tip] = logSchema.parse(
    await knot.query("sh.tangled.repo.log", { ...at, limit: 1 }),
  ).commits;
  const files = await readWorkflows(knot, { ...at, ref: tip.this });
  const subject = tip.message.split("\n", 1)[0]?.slice(0, MAX_SUBJECT_CHARS).toWellFormed() ?? "";
  const wanted = files.filter((file) => isWanted(file.name));
  return {
    triggerMetadata,
    ...summarize(compileWorkflows(wanted, occasion)),
    commit: { id: tip.this, subject },
  };
}

async function readWorkflows(
  knot: XrpcClient,
  at: { repo: string; ref: string },
): Promise<WorkflowFile[]> {
  const tree = await knot
    .query("sh.tangled.repo.tree", { ...at, path: WORKFLOW_FOLDER })
    .catch((error: unknown) =>
      error instanceof XrpcError && error.tag === "PathNotFound" ? {} : Promise.reject(error),
    );
  // One past the limit, so that the compiler reports the limit.
  const entries = treeSchema
    .parse(tree)
    .files.filter(({ mode }) => REGULAR_FILE.test(mode))
    .slice(0, MAX_WORKFLOWS + 1);
  const files: WorkflowFile[] = [];
  for (const { name, size } of entries) {
    const path = `${WORKFLOW_FOLDER}/${name}`;
    const blob =
      size <= MAX_MANIFEST_BYTES &&
      blobSchema.parse(await knot.query("sh.tangled.repo.blob", { ...at, path }));
    const encoding = blob && blob.encoding === "base64" ? "base64" : "utf8";
    files.push({ name, contents: blob ? Buffer.from(blob.content, encoding) : undefined });
  }
  return files;
}
