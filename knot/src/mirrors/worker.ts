import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { matchRefs } from "@skein/git/refs";
import { pushBranchesAndTags, type Remote } from "@skein/git/remote";
import { backoffMs } from "@skein/runtime/async/backoff";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { printableLine } from "@skein/runtime/terminal";
import { appendRepoEvent } from "../repos/events.ts";
import { makeScratch } from "../repos/scratch.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";
import type { MirrorContext } from "./context.ts";
import type { Mirror } from "./store.ts";
import { mirrorHost } from "./url.ts";

const CONCURRENCY = 2;
const PUSH_TIMEOUT_MS = 30 * 60_000;
const MAX_ERROR_CHARS = 300;

/** Uses the deploy key and the checked address, and nothing of the account that the knot runs as. */
const SSH_COMMAND = [
  'cd "$MIRROR_FOLDER" && exec ssh -F /dev/null -i key -o IdentitiesOnly=yes -o BatchMode=yes',
  '-o "HostName=$MIRROR_ADDRESS" -o HostKeyAlias=mirror -o StrictHostKeyChecking=accept-new',
  "-o UserKnownHostsFile=known_hosts -o GlobalKnownHostsFile=/dev/null -o LogLevel=ERROR",
  "-o ConnectTimeout=10 -o ServerAliveInterval=30",
].join(" ");

export function startMirrors(context: MirrorContext): void {
  const { db, background, mirrorsDue } = context;
  const running = new Set<string>();
  background.loop("mirrors", mirrorsDue, async () => {
    const busy = new Set(running);
    const waiting = await db
      .selectFrom("mirrors")
      .selectAll()
      .where("dueAt", "is not", null)
      .orderBy("dueAt")
      .limit(CONCURRENCY + 1)
      .execute();
    for (const mirror of waiting.filter(({ id }) => !busy.has(id))) {
      if (running.size >= CONCURRENCY) break;
      const waitMs = Date.parse(mirror.dueAt ?? "") - Date.now();
      if (waitMs > 0) return waitMs;
      running.add(mirror.id);
      background.run("mirror", (signal) =>
        attempt(context, mirror, signal)
          .finally(() => running.delete(mirror.id))
          .then(mirrorsDue.notify),
      );
    }
    return undefined;
  });
}

async function attempt(
  context: Pick<MirrorContext, "db" | "config" | "events" | "outbound">,
  mirror: Mirror,
  signal: AbortSignal,
): Promise<void> {
  const repo = await findRepo(context, idOf(mirror));
  if (!repo) return;
  const error = await push(context, repo, mirror, signal).then(
    () => null,
    (cause: unknown) => printableLine(describeError(cause)).slice(0, MAX_ERROR_CHARS),
  );
  if (signal.aborted) return;
  const failures = error ? mirror.failures + 1 : 0;
  const retryAt = new Date(Date.now() + backoffMs(failures, 5000, 6 * 3_600_000)).toISOString();
  await transact(context.db, async (tx) => {
    const update = tx.updateTable("mirrors").where("id", "=", mirror.id);
    await update.set({ lastAttemptAt: new Date().toISOString(), lastError: error }).execute();
    await update
      .set({ failures, dueAt: error ? retryAt : null })
      .where("requests", "=", mirror.requests)
      .execute();
    const news = { url: mirror.url, error };
    if (error && !mirror.lastError)
      await appendRepoEvent(context, tx, repo, "dev.skein.repo.mirrorFailed", news);
  });
}

async function push(
  { db, config, outbound }: Pick<MirrorContext, "db" | "config" | "outbound">,
  repo: Repo,
  mirror: Mirror,
  signal: AbortSignal,
): Promise<void> {
  // Pruning to nothing would wipe the other end.
  if ((await matchRefs(repo.folder, ["refs/heads", "refs/tags"])).size === 0) return;
  const addresses = await outbound.addressesOf(mirrorHost(mirror.url));
  const address = addresses.find((each) => !each.includes(":")) ?? addresses[0] ?? "";
  await using scratch = await makeScratch(config);
  const hostsPath = join(scratch.path, "known_hosts");
  await writeFile(join(scratch.path, "key"), mirror.privateKey, { mode: 0o600 });
  await writeFile(hostsPath, mirror.knownHosts);
  const remote: Remote = {
    url: mirror.url,
    protocol: "ssh",
    env: {
      GIT_SSH_COMMAND: SSH_COMMAND,
      GIT_SSH_VARIANT: "ssh",
      MIRROR_FOLDER: scratch.path,
      MIRROR_ADDRESS: address,
    },
  };
  try {
    const stop = AbortSignal.any([signal, AbortSignal.timeout(PUSH_TIMEOUT_MS)]);
    await pushBranchesAndTags(repo.folder, remote, stop);
  } finally {
    const knownHosts = await readFile(hostsPath, "utf8");
    await db.updateTable("mirrors").set({ knownHosts }).where("id", "=", mirror.id).execute();
  }
}
