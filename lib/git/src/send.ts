import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { isZeroId } from "./ids.ts";
import type { RefChange } from "./refs.ts";
import { spawnGit } from "./run.ts";
import { FLUSH_PACKET, packetLine } from "./transport.ts";

/**
 * Plays the client to a stateless `receive-pack` of `repo`, so that a change made on the server
 * is a push like any other. `env` may lead to new objects. Returns the reason for a refusal.
 */
export async function sendChange(
  receiver: ChildProcessWithoutNullStreams,
  repo: string,
  { ref, oldSha, newSha }: RefChange,
  env?: Record<string, string>,
): Promise<string | undefined> {
  const ended = Promise.all([text(receiver.stdout), text(receiver.stderr), once(receiver, "exit")]);
  const capabilities = `report-status object-format=${newSha.length === 64 ? "sha256" : "sha1"}`;
  receiver.stdin.write(packetLine(`${oldSha} ${newSha} ${ref}\0${capabilities}`) + FLUSH_PACKET);
  if (isZeroId(newSha)) receiver.stdin.end();
  else {
    // `--local` leaves out what the repository has, which is all of it without an overlay.
    const packer = spawnGit(["pack-objects", "--revs", "--stdout", "--local", "--quiet"], {
      cwd: repo,
      env,
    });
    packer.on("error", () => receiver.stdin.end());
    packer.stdin.end(env ? `${newSha}\n${isZeroId(oldSha) ? "" : `^${oldSha}\n`}` : "");
    packer.stderr.resume();
    packer.stdout.pipe(receiver.stdin);
    receiver.once("exit", () => packer.kill());
  }
  const [report, messages] = await ended;
  return report.includes(`ok ${ref}\n`) ? undefined : messages.trim() || "git refused the change";
}
