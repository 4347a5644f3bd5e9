import { join } from "node:path";
import { describeError, UserError } from "@skein/runtime/errors";
import { readOrCreate, writeFileAtomically } from "@skein/runtime/files";
import ssh2 from "ssh2";

/** The knot's private host key, made on first use. The public half is kept beside it. */
export async function loadHostKey(stateDir: string): Promise<string> {
  const path = join(stateDir, "ssh_host_ed25519_key");
  const privateKey = await readOrCreate(path, () => generateKey().privateKey);
  const parsed = ssh2.utils.parseKey(privateKey);
  if (parsed instanceof Error)
    throw new UserError(`cannot read the host key ${path}: ${describeError(parsed)}`);
  await writeFileAtomically(
    `${path}.pub`,
    `${parsed.type} ${parsed.getPublicSSH().toString("base64")}\n`,
    0o644,
  );
  return privateKey;
}

/** ssh2 writes about one key in 256 in a form that it cannot read back. */
export function generateKey(): { privateKey: string; publicKey: string } {
  for (;;) {
    const pair = ssh2.utils.generateKeyPairSync("ed25519");
    if (ssh2.utils.parseKey(pair.private) instanceof Error) continue;
    return { privateKey: pair.private, publicKey: pair.public.trim() };
  }
}
