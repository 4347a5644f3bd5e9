import { watch } from "node:fs/promises";
import { join } from "node:path";
import { readNetwork } from "@skein/devnet/network-file";
import { run } from "./forge.ts";

/** The same numbers from 0 to 1 for the same seed. */
export function seeded(seed: number) {
  let state = seed >>> 0;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Each item once in a seeded order, and then again in another. */
export function* inTurns<Item>(items: Item[], random: () => number): Generator<Item, never> {
  for (;;) {
    const ranked = items.map((item) => ({ item, rank: random() }));
    yield* ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}

/** Kills a program of the network in `dir`, and resolves when it has been started again. */
export async function killAndAwait(dir: string, name: string) {
  const path = join(dir, "network.json");
  const { pids } = await readNetwork(path);
  const restarted = (async () => {
    for await (const _ of watch(dir, { signal: AbortSignal.timeout(180_000) }))
      if ((await readNetwork(path)).pids[name] !== pids[name]) return;
  })();
  process.kill(pids[name]!, "SIGKILL");
  await restarted.catch(() => Promise.reject(new Error(`the ${name} did not come back`)));
}

/** Resets every loopback connection to the port of one of this test's own servers. Returns how many. */
export async function cutConnections(url: string) {
  const filter = `dst 127.0.0.1 and dport = :${new URL(url).port}`;
  const { stdout } = await run("ss", ["--kill", "--tcp", "--numeric", "--no-header", filter]);
  return stdout.split("\n").filter(Boolean).length;
}
