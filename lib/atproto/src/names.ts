// How repositories, services and pipelines are named on the wire.
import { parseAtUriString } from "@atproto/syntax";

export const REPO_COLLECTION = "sh.tangled.repo";
const PIPELINE_COLLECTION = "sh.tangled.pipeline";
const DID_WEB = "did:web:";

/** This is a repository's lasting identity. Its name can change. */
export interface RepoId {
  ownerDid: string;
  rkey: string;
}

/** These are the three parts of a record's AT-URI. */
export interface RecordAddress {
  did: string;
  collection: string;
  rkey: string;
}

/** A pipeline is identified by the host of the knot that announced it, and a key from that knot. */
export interface PipelineId {
  knot: string;
  rkey: string;
}

export const REPO_NAME_RULE =
  "a name has up to 100 letters, digits, dots, dashes and underscores, " +
  "has no `..`, does not start or end with a dot, and does not end in .git";

export function isRepoName(name: string): boolean {
  return /^[\w.-]{1,100}$/.test(name) && !/^\.|\.$|\.\.|\.git$/.test(name);
}

export function recordUri(
  collection: string,
  { did, rkey }: { did: string; rkey: string },
): string {
  return `at://${did}/${collection}/${rkey}`;
}

/** Tells text that is meant as an AT-URI, valid or not, from a number or a page's address. */
export function hasAtScheme(text: string): boolean {
  return text.startsWith("at://");
}

/** Takes a record's URI in any valid spelling. `did` is then a handle if the URI names one. */
export function splitRecordUri(uri: string): RecordAddress | undefined {
  // The `AtUri` class is of no use here: it refuses a `did:web` that has both a dot and a port.
  const parsed = parseAtUriString(uri, { strict: false });
  if (!parsed.success) return undefined;
  const { authority: did, collection, rkey } = parsed.value;
  return collection && rkey ? { did, collection, rkey } : undefined;
}

/**
 * Takes only the one spelling that `recordUri` writes, because URIs are compared as text. A handle,
 * a query or a fragment would give a record a second name.
 */
export function parseRecordUri(uri: string): RecordAddress | undefined {
  const record = splitRecordUri(uri);
  return record?.did.startsWith("did:") && uri === recordUri(record.collection, record)
    ? record
    : undefined;
}

/** Takes the URI that a PDS gave for a record, which may name its account by a handle. */
export function recordKey(uri: string): string {
  const record = splitRecordUri(uri);
  if (record) return record.rkey;
  throw new Error(`${uri} is not the AT-URI of a record`);
}

export function repoUri({ ownerDid, rkey }: RepoId): string {
  return recordUri(REPO_COLLECTION, { did: ownerDid, rkey });
}

export function parseRepoUri(uri: string): RepoId | undefined {
  const record = parseRecordUri(uri);
  return record?.collection === REPO_COLLECTION
    ? { ownerDid: record.did, rkey: record.rkey }
    : undefined;
}

/** Splits `OWNER/NAME`, with or without `@`, `.git` or outer slashes. The owner is unresolved. */
export function parseRepoPath(path: string): { owner: string; name: string } | undefined {
  const [, owner, name] = /^\/?@?([^/]+)\/([^/]+?)(?:\.git)?\/?$/.exec(path) ?? [];
  return owner && name && isRepoName(name) ? { owner, name } : undefined;
}

/** A path that is only a repository's DID. A URL's path arrives with a port's `%3A` decoded. */
export function parseRepoDid(path: string): string | undefined {
  const did = /^\/?(did:[a-z]+:[\w.:%-]+?)(?:\.git)?\/?$/.exec(path)?.[1];
  return did?.replace(/^(did:web:[^:]+):(\d+)$/, "$1%3A$2");
}

export function serviceDid(host: string): string {
  return `${DID_WEB}${host.replace(":", "%3A")}`;
}

/** Tangled leaves a port's colon unescaped in a pipeline's URI, so Skein does too. */
export function pipelineUri({ knot, rkey }: PipelineId): string {
  return recordUri(PIPELINE_COLLECTION, { did: `${DID_WEB}${knot}`, rkey });
}

export function parsePipelineUri(uri: string): PipelineId | undefined {
  const record = parseRecordUri(uri);
  if (record?.collection !== PIPELINE_COLLECTION || !record.did.startsWith(DID_WEB))
    return undefined;
  return { knot: record.did.slice(DID_WEB.length).replace(/%3A/i, ":"), rkey: record.rkey };
}
