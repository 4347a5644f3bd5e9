import { chmod, mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Keypair, P256Keypair, Secp256k1Keypair } from "@atproto/crypto";
import { errorCode, UserError } from "@skein/runtime/errors";
import { z } from "zod";

const CURVES = { secp256k1: Secp256k1Keypair, p256: P256Keypair };
const NAME = /^\w[\w.-]{0,63}$/;
const SUFFIX = ".key";

const fileSchema = z.object({
  curve: z.enum(["secp256k1", "p256"]),
  privateKey: z.string().regex(/^[\da-f]{64}$/i),
});

export type Curve = keyof typeof CURVES;

export interface OwnKey {
  name: string;
  curve: Curve;
  /** Its public half, as a did:key. */
  did: string;
  path: string;
  /** Whether other accounts on this machine can read its file. */
  isExposed: boolean;
  keypair: Keypair;
}

/** Never replaces a key: an identity may hang on it. */
export async function generateKey(dir: string, name: string, curve: Curve): Promise<OwnKey> {
  if (!NAME.test(name))
    throw new UserError("a key's name has up to 64 letters, digits, dots, dashes and underscores");
  const keypair = await CURVES[curve].create({ exportable: true });
  const privateKey = Buffer.from(await keypair.export()).toString("hex");
  const path = join(dir, name + SUFFIX);
  await mkdir(dir, { recursive: true, mode: 0o700 });
  await writeFile(path, `${JSON.stringify({ curve, did: keypair.did(), privateKey }, null, 2)}\n`, {
    flag: "wx",
    mode: 0o600,
    flush: true,
  }).catch((error: unknown) => {
    throw errorCode(error) === "EEXIST"
      ? new UserError(`there is already a key named ${name}`)
      : error;
  });
  await chmod(path, 0o600);
  return readKey(dir, name);
}

export async function listKeys(dir: string): Promise<OwnKey[]> {
  const files = await readdir(dir).catch((error: unknown) =>
    errorCode(error) === "ENOENT" ? [] : Promise.reject(error),
  );
  return Promise.all(
    files
      .filter((file) => file.endsWith(SUFFIX))
      .sort()
      .map((file) => readKey(dir, file.slice(0, -SUFFIX.length))),
  );
}

async function readKey(dir: string, name: string): Promise<OwnKey> {
  const path = join(dir, name + SUFFIX);
  const [text, { mode }] = await Promise.all([readFile(path, "utf8"), stat(path)]);
  try {
    const { curve, privateKey } = fileSchema.parse(JSON.parse(text.trim()));
    const keypair = await CURVES[curve].import(privateKey.toLowerCase());
    return { name, curve, path, keypair, did: keypair.did(), isExposed: (mode & 0o077) !== 0 };
  } catch {
    // A parser's own message could quote the secret.
    throw new UserError(`${path} is not a rotation key`);
  }
}
