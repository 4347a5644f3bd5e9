import { freePort, type TestKnot } from "./knot.ts";
import { knotSshdSettings, startOpenSsh } from "./openssh.ts";

export { SSHD } from "./openssh.ts";

/** OpenSSH in front of a knot. */
export async function startSshd({ dir, env }: TestKnot) {
  return startOpenSsh(dir, await freePort(), knotSshdSettings(env.KNOT_REPO_SCAN_PATH!));
}
