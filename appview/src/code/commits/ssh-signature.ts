// OpenSSH's PROTOCOL.sshsig, as git uses it to sign a commit.
import { createHash, createPublicKey, type JsonWebKey, verify } from "node:crypto";

/** The key that made an SSH signature, and whether the signature fits the text. */
export interface SshSignature {
  /** The signer's public key, in base64. */
  key: string;
  isValid: boolean;
}

const MAGIC = Buffer.from("SSHSIG");
const CURVES: Record<string, { crv: string; digest: string; size: number }> = {
  nistp256: { crv: "P-256", digest: "sha256", size: 32 },
  nistp384: { crv: "P-384", digest: "sha384", size: 48 },
  nistp521: { crv: "P-521", digest: "sha512", size: 66 },
};

class Fields {
  rest: Buffer;

  constructor(bytes: Buffer) {
    this.rest = bytes;
  }

  next(): Buffer {
    const end = 4 + this.rest.readUInt32BE(0);
    if (end > this.rest.length) throw new Error("a field runs past the end");
    const field = this.rest.subarray(4, end);
    this.rest = this.rest.subarray(end);
    return field;
  }
}

const hash = (name: string, bytes: Buffer): Buffer => createHash(name).update(bytes).digest();

function withLength(bytes: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

/**
 * Checks the signature inside a commit's object, and that the object is the commit `id`.
 * Undefined if it has no SSH signature of a kind that can be read.
 */
export function checkSshSignature(id: string, object: Buffer): SshSignature | undefined {
  const isSha256 = id.length === 64;
  const text = object.toString("latin1");
  const headersEnd = text.indexOf("\n\n") + 1;
  let armour = "";
  const unsigned = text
    .slice(0, headersEnd)
    .replace(
      /^gpgsig(-sha256)? (.*\n(?: .*\n)*)/gm,
      (_, kind: string | undefined, value: string) => {
        if (Boolean(kind) === isSha256) armour = value;
        return "";
      },
    );
  const encoded = /^-----BEGIN SSH SIGNATURE-----([^-]+)-----END/.exec(armour)?.[1];
  if (!encoded) return undefined;
  try {
    const signature = checkBlob(
      Buffer.from(encoded, "base64"),
      Buffer.from(unsigned + text.slice(headersEnd), "latin1"),
    );
    const stored = Buffer.concat([Buffer.from(`commit ${object.length}\0`), object]);
    const isThatCommit = hash(isSha256 ? "sha256" : "sha1", stored).toString("hex") === id;
    return { ...signature, isValid: signature.isValid && isThatCommit };
  } catch {
    return undefined;
  }
}

function checkBlob(blob: Buffer, payload: Buffer): SshSignature {
  const fields = new Fields(blob.subarray(MAGIC.length + 4));
  const [key, namespace, reserved, digest] = [
    fields.next(),
    fields.next(),
    fields.next(),
    fields.next(),
  ];
  if (!/^sha(256|512)$/.test(String(digest))) throw new Error("an unknown digest");
  const parts = [namespace, reserved, digest, hash(String(digest), payload)];
  const signed = Buffer.concat([MAGIC, ...parts.map(withLength)]);
  const isValid =
    String(namespace) === "git" && matches(new Fields(key), new Fields(fields.next()), signed);
  return { key: key.toString("base64"), isValid };
}

function matches(key: Fields, signature: Fields, message: Buffer): boolean {
  const type = String(key.next());
  const algorithm = String(signature.next());
  const bytes = signature.next();
  const check = (jwk: JsonWebKey, digest: string | null, proof: Buffer): boolean => {
    // A security key signs digests of its application and the message, around its own counters.
    const signed = type.startsWith("sk-")
      ? Buffer.concat([hash("sha256", key.next()), signature.rest, hash("sha256", message)])
      : message;
    return verify(
      digest,
      signed,
      { key: createPublicKey({ key: jwk, format: "jwk" }), dsaEncoding: "ieee-p1363" },
      proof,
    );
  };
  const url = (field: Buffer): string => field.toString("base64url");

  if (/^(sk-)?ssh-ed25519(@openssh\.com)?$/.test(type))
    return check({ kty: "OKP", crv: "Ed25519", x: url(key.next()) }, null, bytes);
  if (type === "ssh-rsa" && /^rsa-sha2-(256|512)$/.test(algorithm)) {
    return check(
      { kty: "RSA", e: url(key.next()), n: url(key.next()) },
      `sha${algorithm.slice(-3)}`,
      bytes,
    );
  }
  const curve = CURVES[String(key.next())];
  if (!curve || !type.includes("ecdsa-sha2-")) throw new Error("an unknown type of key");
  const { crv, digest, size } = curve;
  const point = key.next();
  const numbers = new Fields(bytes);
  const padded = (): Buffer => Buffer.concat([Buffer.alloc(size), numbers.next()]).subarray(-size);
  const jwk = {
    kty: "EC",
    crv,
    x: url(point.subarray(1, 1 + size)),
    y: url(point.subarray(1 + size)),
  };
  return check(jwk, digest, Buffer.concat([padded(), padded()]));
}
