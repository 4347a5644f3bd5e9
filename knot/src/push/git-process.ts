import { readFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";

const POLL_MS = 20;
const KILL_AFTER_POLLS = 100;

/** Names a live process by its pid, its start and the boot, since pids are used again. */
export async function identifyProcess(pid: number | undefined): Promise<string | undefined> {
  try {
    const stat = await readFile(`/proc/${pid}/stat`, "utf8");
    const boot = await readFile("/proc/sys/kernel/random/boot_id", "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[0] === "Z" ? undefined : `${pid} ${fields[19]} ${boot.trim()}`;
  } catch {
    return undefined;
  }
}

/** Ends the identified process if it still runs. SIGTERM comes first, on which git drops its locks. */
export async function endProcess(identity: string): Promise<void> {
  const pid = parseInt(identity);
  for (let polls = 0; (await identifyProcess(pid)) === identity; polls++) {
    try {
      if (polls === 0) process.kill(pid, "SIGTERM");
      if (polls === KILL_AFTER_POLLS) process.kill(pid, "SIGKILL");
    } catch {
      return;
    }
    await setTimeout(POLL_MS);
  }
}
