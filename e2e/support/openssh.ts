import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, globSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { userInfo } from "node:os";
import { join } from "node:path";
import { findProgram, tiedToParent } from "@skein/runtime/programs";

const UNPACKED = join(import.meta.dirname, "../../.tools/sshd");
const KNOT = join(import.meta.dirname, "../../bin/knot");
const isRoot = userInfo().uid === 0;
const USER = isRoot ? "git" : userInfo().username;

export const SSHD = [findProgram("sshd"), join(UNPACKED, "usr/sbin/sshd")].find(
  (path) => path && existsSync(path),
);

/** The settings that hand sign-ins to the knot whose repositories are in `scanPath`. */
export function knotSshdSettings(scanPath: string): string[] {
  return [
    "AuthorizedKeysFile none",
    // sshd starts only a program that root owns, which a checkout need not be.
    `AuthorizedKeysCommand /usr/bin/env "${KNOT}" keys -o authorized-keys -git-dir "${scanPath}" -key %k`,
    `AuthorizedKeysCommandUser ${USER}`,
  ];
}

/** OpenSSH on a loopback port, with its own settings and host key in `dir`. */
export async function startOpenSsh(
  dir: string,
  port: number,
  more: string[],
): Promise<{ url: string; stop(): Promise<void> }> {
  const [config, hostKey, passwd] = [
    join(dir, "sshd_config"),
    join(dir, "sshd_key"),
    join(dir, "passwd"),
  ];
  if (!existsSync(hostKey))
    execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", hostKey]);
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey "${hostKey}"`,
    "PidFile none",
    "UsePAM no",
    "AuthenticationMethods publickey",
    `AllowUsers ${USER}`,
    "AcceptEnv GIT_PROTOCOL",
    ...more,
  ];
  await writeFile(config, `${settings.join("\n")}\n`);

  // As root, sshd needs an account and a folder of its own. It gets them in a mount namespace.
  const accounts = `git:*:0:0::${dir}:/bin/sh\nsshd:*:65534:65534::/run/sshd:/bin/false\n`;
  await writeFile(passwd, accounts + (await readFile("/etc/passwd", "utf8")));
  const isolate = `mount --bind "$0" /etc/passwd && mount -t tmpfs -o mode=755 none /run && mkdir -m 755 /run/sshd && exec "$@"`;
  const [program = "", ...args] = [
    ...(isRoot ? ["unshare", "--mount", "--propagation=private", "sh", "-c", isolate, passwd] : []),
    ...tiedToParent("TERM", [SSHD ?? "sshd", "-D", "-e", "-f", config]),
  ];
  const libraries = globSync(join(UNPACKED, "{usr/,}lib/*-linux-*")).join(":");
  const child = spawn(program, args, {
    env: { PATH: process.env.PATH, LD_LIBRARY_PATH: libraries },
  });
  const exited = once(child, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => (log += text).includes("Server listening") && resolve(true));
    void exited.then(() => reject(new Error(`sshd stopped:\n${log}`)));
  });
  return {
    url: `ssh://${USER}@127.0.0.1:${port}`,
    async stop() {
      child.kill();
      await exited;
    },
  };
}
