import { createHash } from "node:crypto";

/** How many length-prefixed fields each type of key has, its type's name included. */
const FIELD_COUNTS = new Map([
  ["ssh-ed25519", 2],
  ["ssh-rsa", 3],
  ["ecdsa-sha2-nistp256", 3],
  ["ecdsa-sha2-nistp384", 3],
  ["ecdsa-sha2-nistp521", 3],
  ["sk-ssh-ed25519@openssh.com", 3],
  ["sk-ecdsa-sha2-nistp256@openssh.com", 4],
]);

/** An SSH public key, split into the parts of its one-line form. */
export interface PublicKey {
  type: string;
  /** Base64, in its one canonical spelling. */
  data: string;
  comment: string;
}

/** Reads an OpenSSH public key, also one that a mail client or a terminal has wrapped. */
export function parsePublicKey(text: string): PublicKey | undefined {
  const [type = "", ...words] = text.trim().split(/\s+/);
  let encoded = "";
  for (const [index, word] of words.entries()) {
    if (!/^[A-Za-z\d+/]*=*$/.test(word)) return undefined;
    encoded += word;
    const blob = Buffer.from(encoded, "base64");
    if (!isWholeKey(type, blob)) continue;
    const comment = words.slice(index + 1).join(" ");
    return { type, data: blob.toString("base64"), comment: comment.replace(/^=+( |$)/, "") };
  }
  return undefined;
}

/** Gives the fingerprint as `ssh-keygen -l` prints it. */
export function fingerprintOf(data: string): string {
  const digest = createHash("sha256").update(Buffer.from(data, "base64")).digest("base64");
  return `SHA256:${digest.replace(/=+$/, "")}`;
}

function isWholeKey(type: string, blob: Buffer): boolean {
  let offset = 0;
  for (let left = FIELD_COUNTS.get(type) ?? 0; left > 0; left--) {
    if (offset + 4 > blob.length) return false;
    offset += 4 + blob.readUInt32BE(offset);
  }
  if (offset === 0 || offset !== blob.length) return false;
  return blob.toString("latin1", 4, 4 + blob.readUInt32BE(0)) === type;
}
