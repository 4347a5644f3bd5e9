import { join } from "node:path";
import { describeError, UserError } from "@skein/runtime/errors";
import { readOrCreate, writeFileAtomically } from "@skein/runtime/files";
import { generateKey } from "../ssh-key.ts";
import ssh2 from "ssh2";

/** Returns the knot's private host key, made on first use. The public half is kept beside it. */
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

/** @deprecated It is in `ssh-key.ts`. */
export { generateKey } from "../ssh-key.ts";
