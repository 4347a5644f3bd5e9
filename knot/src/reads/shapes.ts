import type { Commit, Signature, StoredCommit } from "@skein/git/commits";
import type { WireCommit, WireSignature } from "@skein/lexicons/git-shapes";
import type { Defs } from "@skein/lexicons/types";

const MAX_MESSAGE_CHARS = 64 * 1024;
const MAX_SUBJECT_CHARS = 500;
const USUAL_HEADERS = /^(tree|parent|author|committer|encoding|mergetag|gpgsig(-sha256)?)$/;

export const UNSET_TIME = "0001-01-01T00:00:00Z";

export function idBytes(id: string): number[] {
  return [...Buffer.from(id, "hex")];
}

/** Git takes dates that RFC 3339 does not, and one of them would fail a reader's whole answer. */
export function wireTime(when: string): string {
  return /^\d{4}-/.test(when) && !Number.isNaN(Date.parse(when)) ? when : UNSET_TIME;
}

export function wireMessage(message: string, limit = MAX_MESSAGE_CHARS): string {
  return message.length > limit ? `${message.slice(0, limit).toWellFormed()}…` : message;
}

export function wireSignature({ name, email, when }: Signature): WireSignature {
  return { Name: name, Email: email, When: wireTime(when) };
}

export function wireCommit(commit: StoredCommit): WireCommit {
  const { headers, object } = commit;
  const signature = headers.get(commit.id.length === 64 ? "gpgsig-sha256" : "gpgsig");
  const extra = [...headers].filter(([name]) => !USUAL_HEADERS.test(name));
  return {
    hash: idBytes(commit.id),
    this: commit.id,
    author: wireSignature(commit.author),
    committer: wireSignature(commit.committer),
    message: wireMessage(commit.message),
    tree: commit.tree,
    ...(commit.parents.length > 0 && {
      parent_hashes: commit.parents.map(idBytes),
      parent: commit.parents[0],
    }),
    pgp_signature: signature && `${signature}\n`,
    signed_object:
      signature && object.length <= MAX_MESSAGE_CHARS ? object.toString("base64") : undefined,
    merge_tag: headers.get("mergetag"),
    change_id: headers.get("change-id"),
    ...(extra.length > 0 && {
      extra_headers: Object.fromEntries(
        extra.map(([name, value]) => [name, Buffer.from(value).toString("base64")]),
      ),
    }),
  };
}

export function lastCommit({
  id,
  message,
  author,
  committer,
}: Commit): Defs["sh.tangled.repo.tree#lastCommit"] {
  return {
    hash: id,
    message: wireMessage(message, MAX_SUBJECT_CHARS),
    when: wireTime(committer.when),
    author: { ...author, when: wireTime(author.when) },
  };
}

export function commitSummary({ id, message, author }: Commit): Defs["dev.skein.repo.defs#commit"] {
  const [subject = ""] = message.split("\n", 1);
  return {
    id,
    subject: wireMessage(subject, MAX_SUBJECT_CHARS),
    author: author.name,
    when: wireTime(author.when),
  };
}
