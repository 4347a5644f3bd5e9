// How repositories, services and pipelines are named on the wire.

export const REPO_COLLECTION = "sh.tangled.repo";

/** A repository's lasting identity. Its name can change. */
export interface RepoId {
  ownerDid: string;
  rkey: string;
}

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

export function repoUri({ ownerDid, rkey }: RepoId): string {
  return `at://${ownerDid}/${REPO_COLLECTION}/${rkey}`;
}

export function parseRepoUri(uri: string): RepoId | undefined {
  const [, ownerDid, rkey] = /^at:\/\/(did:[^/]+)\/sh\.tangled\.repo\/([^/]+)$/.exec(uri) ?? [];
  return ownerDid && rkey ? { ownerDid, rkey } : undefined;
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
  return `did:web:${host.replace(":", "%3A")}`;
}

/** Tangled leaves a port's colon unescaped here. */
export function pipelineUri({ knot, rkey }: PipelineId): string {
  return `at://did:web:${knot}/sh.tangled.pipeline/${rkey}`;
}

export function parsePipelineUri(uri: string): PipelineId | undefined {
  const [, host, rkey] = /^at:\/\/did:web:([^/]+)\/sh\.tangled\.pipeline\/([^/]+)$/.exec(uri) ?? [];
  return host && rkey ? { knot: host.replace(/%3A/i, ":"), rkey } : undefined;
}
