import { appendFile } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "@skein/runtime/errors";
import { readMotd } from "../motd.ts";
import { askKnot, CHANNEL, readFrame } from "./wire.ts";

/** These are the flags that `knot keys` wrote into a key's forced command. */
export interface GuardOptions {
  user: string;
  key?: string;
  gitDir: string;
  logPath?: string;
  motdFile?: string;
}

/** This is sshd's forced command. It only carries bytes: the knot decides, as for its own listener. */
export async function runGuard(options: GuardOptions): Promise<number> {
  const { user, key, gitDir, logPath = join(gitDir, "guard.log"), motdFile } = options;
  const { stdin, stdout, stderr, env } = process;
  const command = env.SSH_ORIGINAL_COMMAND ?? "";
  const entry = { time: new Date().toISOString(), user, command, client: env.SSH_CLIENT };
  // A log that cannot be written must not lock everyone out.
  await appendFile(logPath, `${JSON.stringify(entry)}\n`, { mode: 0o600 }).catch(() => undefined);

  const socket = await askKnot(gitDir, {
    kind: "command",
    user,
    key,
    command,
    protocol: env.GIT_PROTOCOL,
    terminal: stdin.isTTY ? { rows: stdout.rows } : undefined,
    motd: motdFile ? await readMotd(motdFile) : [],
  });
  if (stdin.isTTY) stdin.setRawMode(true);
  for (const stream of [stdin, stdout, stderr]) stream.on("error", () => socket.destroy());
  stdin.pipe(socket);
  for (let next = await readFrame(socket); next; next = await readFrame(socket)) {
    const { channel, data } = next;
    if (channel === CHANNEL.exit) return Number(String(data));
    await new Promise((sent) => (channel === CHANNEL.output ? stdout : stderr).write(data, sent));
  }
  throw new UserError("the knot stopped before the command had ended");
}
