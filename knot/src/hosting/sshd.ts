import { globSync, readFileSync, realpathSync, statSync } from "node:fs";
import { userInfo } from "node:os";
import { dirname, resolve } from "node:path";
import { Fault } from "@skein/runtime/operating/doctor";
import type { KnotConfig } from "../config.ts";

const MAX_INCLUDE_DEPTH = 16;

/** Checks that sshd hands the knot's user to `knot keys`. Run as that user. */
export function checkSshd({ scanPath }: KnotConfig, configPath: string): string {
  const { username } = userInfo();
  const lines = readLines(configPath, 0);
  const values = (keyword: string): string[] =>
    lines.flatMap((line) => new RegExp(`^${keyword}[\\s=]+(.*)`, "i").exec(line)?.slice(1) ?? []);
  const fix =
    `put this at the end of ${configPath} and reload sshd, or set KNOT_SERVER_SSH_LISTEN_ADDR:\n` +
    `  Match User ${username}\n` +
    `    AuthorizedKeysCommand ${resolve(import.meta.dirname, "../bin/knot")} keys -o authorized-keys -git-dir ${scanPath} -key %k\n` +
    `    AuthorizedKeysCommandUser ${username}\n` +
    "    AcceptEnv GIT_PROTOCOL";

  const command = values("AuthorizedKeysCommand").find((each) =>
    / keys .*authorized-keys/.test(each),
  );
  if (!command) throw new Fault("sshd does not run `knot keys`", fix);
  const gitDir = /-git-dir[ =]"?([^\s"]+)/.exec(command)?.[1] ?? "/home/git";
  if (resolve(gitDir) !== scanPath)
    throw new Fault(`\`knot keys\` looks in ${gitDir}, and the knot is in ${scanPath}`, fix);
  if (!values("AuthorizedKeysCommandUser").some((user) => user === username || user === "%u"))
    throw new Fault(`\`knot keys\` does not run as ${username}, so cannot reach the knot`, fix);
  if (!values("AcceptEnv").some((names) => /\bGIT_(PROTOCOL|\*)/.test(names)))
    throw new Fault("sshd drops GIT_PROTOCOL, so fetches cannot use protocol v2", fix);
  checkOwnedByRoot(command.split(/\s/, 1)[0] ?? "", fix);
  return `sshd runs ${command}`;
}

function checkOwnedByRoot(program: string, fix: string): void {
  if (!statSync(program, { throwIfNoEntry: false })) throw new Fault(`there is no ${program}`, fix);
  for (let path = realpathSync(program); path !== "/"; path = dirname(path)) {
    const { uid, mode } = statSync(path);
    if (uid === 0 && (mode & 0o022) === 0) continue;
    throw new Fault(
      `sshd refuses to run ${program}, because ${path} is not root's alone`,
      "install Skein in a folder that only root can write, such as /opt/skein",
    );
  }
}

/** Returns nothing for a file that cannot be read. */
function readLines(path: string, depth: number): string[] {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch {
    return [];
  }
  return text.split("\n").flatMap((raw) => {
    const included = /^\s*Include\s+(.+)/i.exec(raw)?.[1];
    if (!included || depth === MAX_INCLUDE_DEPTH) return [raw.trim()];
    const globs = included
      .trim()
      .split(/\s+/)
      .map((glob) => resolve(dirname(path), glob));
    return globSync(globs).flatMap((file) => readLines(file, depth + 1));
  });
}
