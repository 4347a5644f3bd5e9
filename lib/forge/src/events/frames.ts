// The frames of a knot or a spindle, in either dialect.
import { isValidDid } from "@atproto/syntax";
import { isObjectId } from "@skein/git/ids";
import type { Pipeline, PipelineExtras } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import type { Frame } from "@skein/runtime/events/frame";
import { z } from "zod";

export const REF_UPDATE = "sh.tangled.git.refUpdate";
export const PIPELINE = "sh.tangled.pipeline";
/**
 * A pipeline with no workflows: they are all broken, or were at the ref's last push. It has a name
 * of its own because a reader that does not know of it would wait for a result.
 */
export const EMPTY_PIPELINE = "dev.skein.pipeline.empty";
export const DID_ASSIGN = "sh.tangled.repo.didAssign";
export const VISIBILITY = "dev.skein.repo.visibility";
export const MEMBER_UPDATE = "sh.tangled.knot.memberUpdate";
export const COLLABORATOR_UPDATE = "sh.tangled.repo.collaboratorUpdate";

export const MAX_DROPPED_COMMITS = 1000;

/** As much as an event says of its repository. Only a Skein knot gives `rkey`. */
export interface RepoAddress {
  ownerDid?: string;
  name?: string;
  rkey?: string;
  repoDid?: string;
}

const did = z.string().refine((text): boolean => isValidDid(text));
const objectId = z.string().refine(isObjectId);
const hint = <Type extends z.ZodType>(type: Type): z.ZodCatch<z.ZodOptional<Type>> =>
  type.optional().catch(undefined);

const addressSchema = z.object({
  repo: hint(did),
  ownerDid: hint(did),
  repoDid: hint(did),
  repoName: hint(z.string()),
  repoRkey: hint(z.string()),
  triggerMetadata: hint(
    z.object({ repo: z.object({ did, repo: hint(z.string()), repoDid: hint(did) }) }),
  ),
});

const refUpdateSchema = z.object({
  ref: z.string().max(1000),
  oldSha: objectId,
  newSha: objectId,
  /** Who pushed. It is empty when Tangled's knot merges. */
  committerDid: z.string().default(""),
  changedFiles: hint(z.string().array()),
  pushOptions: z.string().array().catch([]),
  sshUrl: hint(z.string()),
  /** The newest of the commits that a force push took off the branch. Only a Skein knot says. */
  droppedCommits: hint(objectId.array().max(MAX_DROPPED_COMMITS)),
});

const visibilitySchema = z.object({ visibility: z.string() });

const grantSchema = z.object({ op: z.enum(["add", "remove"]), subject: did });

const triggerSchema = z.looseObject({
  triggerMetadata: z.looseObject({
    repo: z.looseObject({ repo: z.string().catch(""), defaultBranch: z.string().catch("") }),
    pullRequest: hint(
      z.looseObject({ action: z.string().catch("create"), sourceBranch: z.string().catch("") }),
    ),
  }),
});

export type Push = z.output<typeof refUpdateSchema>;
export type GrantUpdate = z.output<typeof grantSchema>;

export function addressOf(event: unknown): RepoAddress {
  const said = addressSchema.safeParse(event).data;
  if (!said) return {};
  const { repo, ownerDid, repoDid, repoName: name, repoRkey: rkey } = said;
  const trigger = said.triggerMetadata?.repo;
  if (trigger) return { ownerDid: trigger.did, name: trigger.repo, repoDid: trigger.repoDid, rkey };
  // In the baseline, `repoDid` is the owner's.
  if (!repo && !ownerDid) return { ownerDid: repoDid, name, rkey };
  return { ownerDid, name, rkey, repoDid: repo ?? repoDid };
}

export function readPush({ nsid, event }: Frame): Push | undefined {
  return nsid === REF_UPDATE ? refUpdateSchema.safeParse(event).data : undefined;
}

export function readPipeline({ nsid, event }: Frame): (Pipeline & PipelineExtras) | undefined {
  if (nsid !== PIPELINE && nsid !== EMPTY_PIPELINE) return undefined;
  return checkRecord(PIPELINE, triggerSchema.safeParse(event).data).value;
}

export function readCollaboratorUpdate({ nsid, event }: Frame): GrantUpdate | undefined {
  return nsid === COLLABORATOR_UPDATE ? grantSchema.safeParse(event).data : undefined;
}

/** Says whether a repository has become private, if the frame is about that. */
export function readIsPrivate({ nsid, event }: Frame): boolean | undefined {
  const said = nsid === VISIBILITY ? visibilitySchema.safeParse(event).data : undefined;
  return said && said.visibility !== "public";
}
