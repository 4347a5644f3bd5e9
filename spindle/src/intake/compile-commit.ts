// In Tangled's later dialect a knot sends no pipelines, and the spindle reads the workflows itself.
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { isObjectId } from "@skein/git/ids";
import type { Pipeline, PipelineExtras } from "@skein/lexicons/types";
import { commitOf, type Trigger, ruleTriggerOf } from "@skein/runner/trigger";
import { compileWorkflows, summarize, type WorkflowFile } from "@skein/workflow/compile";
import { MAX_MANIFEST_BYTES, MAX_WORKFLOW_FILES, WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { withNeeds } from "@skein/workflow/needs";
import { z } from "zod";
import { knotClient } from "../access/knot-client.ts";
import type { CoreContext } from "../core/context.ts";
import type { AttachedRepo } from "../repos/attached.ts";
import { findFork, type Source } from "./sources.ts";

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

/**
 * A request says which trigger to compile a commit's workflows for, and which of them are wanted.
 */
export interface Request {
  details: Omit<Trigger, "repo">;
  /** Without these, every `paths` rule matches. */
  changedFiles?: string[];
  /** Says which files to take, with those that they need. The default is all. */
  isWanted?(file: string): boolean;
}

export function pullRequestOf(
  pullRequest: Omit<NonNullable<Trigger["pullRequest"]>, "action">,
  sourceRepo?: string,
): Request {
  return {
    details: {
      kind: "pull_request",
      pullRequest: { action: "create", ...pullRequest },
      sourceRepo,
    },
  };
}

/** The pipeline may have no workflows. */
export async function compileFromKnot(
  context: Pick<CoreContext, "config" | "identity" | "key" | "outbound">,
  attached: AttachedRepo,
  repoDid: string,
  { details, changedFiles, isWanted = () => true }: Request,
): Promise<Compiled> {
  const knot = knotClient(context, attached.knot);
  const { name } = await knot.query("sh.tangled.repo.getDefaultBranch", { repo: repoDid });
  const { ownerDid: did, name: repoName } = attached;
  const repo = { knot: attached.knot, did, repo: repoName, repoDid, defaultBranch: String(name) };
  const triggerMetadata = { ...details, repo };
  const source = (await findFork(context, details.sourceRepo)) ?? { knot, repoDid };
  const { commit, files } = await readCommit(source, commitOf(triggerMetadata));
  const all = compileWorkflows(files, ruleTriggerOf(triggerMetadata, changedFiles));
  const wanted = withNeeds(all, ({ file }) => isWanted(file));
  return { triggerMetadata, ...summarize(wanted), commit };
}

export async function readCommit(
  { knot, repoDid: repo }: Source,
  ref: string,
): Promise<{ commit: { id: string; subject: string }; files: WorkflowFile[] }> {
  try {
    const log = await knot.query("sh.tangled.repo.log", { repo, ref, limit: 1 });
    const [{ this: id, message }] = logSchema.parse(log).commits;
    const subject = message.split("\n", 1)[0]?.slice(0, MAX_SUBJECT_CHARS).toWellFormed() ?? "";
    return { commit: { id, subject }, files: await readWorkflows(knot, { repo, ref: id }) };
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    throw new XrpcError(502, "UpstreamFailure", `${knot.origin} gave a bad answer about ${ref}`);
  }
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
    .slice(0, MAX_WORKFLOW_FILES + 1);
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
