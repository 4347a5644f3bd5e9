/** A signature says who wrote, committed or tagged something, and when. */
export interface Signature {
  name: string;
  email: string;
  /** The time is in RFC 3339, in the signer's time zone. */
  when: string;
}

/** This is a commit object with its usual headers parsed. */
export interface Commit {
  id: string;
  tree: string;
  parents: string[];
  author: Signature;
  committer: Signature;
  message: string;
}

const HEADERS =
  /^tree (\w+)\n((?:parent \w+\n)*)author ([^\n]*)\ncommitter ([^\n]*)\n((?:[^\n]+\n)*)\n/;
const SIGNATURE = /^([^\s<>](?:[^<>]*[^\s<>])?) <([^<>]*)> (\d{1,11}) ([+-])([01]\d)([0-5]\d)$/;

/** Returns nothing for a commit that is in another encoding or is odd in any way: git reads those. */
export function parsePlainCommit(id: string, object: Buffer): Commit | undefined {
  const text = object.toString();
  const [headers, tree = "", parents = "", by = "", through = "", more = ""] =
    HEADERS.exec(text) ?? [];
  const [author, committer] = [parseSignature(by), parseSignature(through)];
  const isOdd = /^(encoding|author|committer) /m.test(more) || text.includes("\0");
  if (!headers || !author || !committer || isOdd) return undefined;
  const message = text.slice(headers.length);
  return { id, tree, parents: parents.match(/\w{40,}/g) ?? [], author, committer, message };
}

function parseSignature(line: string): Signature | undefined {
  const [, name, email = "", seconds, sign, hours, minutes] = SIGNATURE.exec(line) ?? [];
  if (!name) return undefined;
  const offset = (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
  const local = Number(seconds) + offset;
  if (local < 0) return undefined;
  const time = new Date(local * 1000).toISOString().slice(0, 19);
  return { name, email, when: `${time}${offset < 0 ? "-" : "+"}${hours}:${minutes}` };
}
