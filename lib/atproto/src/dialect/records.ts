// Records in Tangled's later dialect are read into the baseline's shape, and written from it.
import { isValidDid, parseAtUriString } from "@atproto/syntax";
import type { Collection } from "@skein/lexicons/types";
import { REPO_COLLECTION } from "../names.ts";

type Json = Record<string, unknown>;

const STAR = "sh.tangled.feed.star";
const PULL = "sh.tangled.repo.pull";
const ARTIFACT = "sh.tangled.repo.artifact";

/**
 * These are the fields in which records name repositories. The first is the one that a record is
 * addressed to.
 */
const REFERENCES: Partial<Record<Collection, string[][]>> = {
  "sh.tangled.repo.issue": [["repo"]],
  "sh.tangled.repo.collaborator": [["repo"]],
  [ARTIFACT]: [["repo"]],
  [STAR]: [["subject"]],
  [PULL]: [
    ["target", "repo"],
    ["source", "repo"],
  ],
};

/** These are about something else, and stand even if the repository is never found. */
const MENTIONS: typeof REFERENCES = {
  [REPO_COLLECTION]: [["source"]],
  "sh.tangled.actor.profile": [["pinnedRepositories"]],
};

/** Stands for a repository that is known only by its DID. It is a valid AT-URI. */
export function didReference(repoDid: string): string {
  return `at://${repoDid}`;
}

export function parseDidReference(reference: string): string | undefined {
  const parsed = parseAtUriString(reference);
  const did = parsed.success ? parsed.value.authority : undefined;
  return did?.startsWith("did:") && reference === didReference(did) ? did : undefined;
}

/** Takes a record of either dialect, or anything else, which it leaves for validation to refuse. */
export function toBaseline(collection: Collection, rkey: string, given: unknown): unknown {
  if (!isJson(given)) return given;
  let record = given;
  if (collection === REPO_COLLECTION && record.repoDid)
    record = { ...record, name: record.name || rkey };
  else if (collection === STAR) {
    const { subject, subjectDid } = record;
    record = {
      ...record,
      subject: isJson(subject) ? (subject.did ?? subject.uri) : (subjectDid ?? subject),
    };
  } else if (collection === PULL) {
    const last: unknown = Array.isArray(record.rounds) ? record.rounds.at(-1) : undefined;
    record = {
      ...record,
      target: byDid(record.target),
      source: byDid(record.source),
      patchBlob: record.patchBlob ?? (isJson(last) ? last.patchBlob : undefined),
    };
  } else if (collection in REFERENCES) record = byDid(record) as Json;
  return mapReferences(collection, record, (text) =>
    isValidDid(text) ? didReference(text) : text,
  );
}

/** `didOf` knows the repositories that have DIDs. A record to any other stays as it is. */
export function toLater(
  collection: Collection,
  record: object,
  didOf: Map<string, string | undefined>,
): object {
  const repoDid = didOf.get(addresseeOf(collection, record) ?? "");
  if (!repoDid) return record;
  if (collection === STAR) return { ...record, subject: { $type: `${STAR}#repo`, did: repoDid } };
  if (collection === ARTIFACT) return { ...record, repoDid };
  return mapReferences(collection, record, (uri) => didOf.get(uri) ?? uri);
}

/** The repository without which a record means nothing. */
export function addresseeOf(collection: Collection, record: object): string | undefined {
  const found = REFERENCES[collection]?.[0]?.reduce<unknown>(
    (value, key) => (isJson(value) ? value[key] : undefined),
    record,
  );
  return typeof found === "string" ? found : undefined;
}

export function hasReferences(collection: Collection): boolean {
  return collection in REFERENCES || collection in MENTIONS;
}

export function listReferences(collection: Collection, record: object): string[] {
  const found = new Set<string>();
  mapReferences(collection, record, (reference) => (found.add(reference), reference));
  return [...found];
}

export function mapReferences<Value extends object>(
  collection: Collection,
  record: Value,
  change: (reference: string) => string,
): Value {
  const visit = (value: unknown, [key, ...rest]: string[]): unknown => {
    if (key !== undefined)
      return isJson(value) && key in value ? { ...value, [key]: visit(value[key], rest) } : value;
    if (Array.isArray(value)) return value.map((each) => visit(each, []));
    return typeof value === "string" ? change(value) : value;
  };
  return (REFERENCES[collection] ?? MENTIONS[collection] ?? []).reduce(visit, record) as Value;
}

/** For a time, records had `repoDid` beside or in place of `repo`. */
function byDid(value: unknown): unknown {
  return isJson(value) && value.repoDid ? { ...value, repo: value.repo ?? value.repoDid } : value;
}

function isJson(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
