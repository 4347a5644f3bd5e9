import { UserError } from "@skein/runtime/errors";
import { parsePublicKey, type PublicKey } from "./public-key.ts";

const KEY_TYPE = /(?:ssh-(?:ed25519|rsa)|ecdsa-sha2-nistp\d+|sk-[\w-]+@openssh\.com)\s/;

/** Reads a public key as people have it: an OpenSSH line with or without options, RFC 4716 as PuTTY saves it, or bare base64. */
export function readPastedKey(pasted: string): PublicKey {
  if (/PRIVATE KEY|PuTTY-User-Key-File/.test(pasted)) {
    throw new UserError(
      "That is a private key. It was not stored: keep it secret, and paste the file that ends in .pub.",
    );
  }
  const text = pasted
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^["'`]+|["'`]+$/g, "");
  if (text.split(new RegExp(`${KEY_TYPE.source}+AAAA`)).length > 2)
    throw new UserError("That is more than one key. Add them one at a time.");
  const start = text.search(KEY_TYPE);
  const key = (start >= 0 ? parsePublicKey(text.slice(start)) : undefined) ?? fromBase64(text);
  if (!key)
    throw new UserError(
      "That is not a whole SSH public key. Paste all of a file such as ~/.ssh/id_ed25519.pub. Ed25519, ECDSA and RSA keys work.",
    );
  return key;
}

function fromBase64(text: string): PublicKey | undefined {
  const lines = text.replace(/\\\r?\n/g, "").split(/\r?\n/);
  const data = lines
    .filter((line) => !/^-|:/.test(line))
    .join("")
    .replace(/\s/g, "");
  const blob = Buffer.from(data, "base64");
  if (blob.length < 4) return undefined;
  const comment = lines.map((line) => /^Comment: *"?(.*?)"?$/i.exec(line)?.[1]).find(Boolean) ?? "";
  return parsePublicKey(
    `${blob.toString("latin1", 4, 4 + blob.readUInt32BE(0))} ${data} ${comment}`,
  );
}
