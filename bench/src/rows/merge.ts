import { appendFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { XrpcClient } from "../../../lib/atproto/src/xrpc/client.ts";
import { pathOf } from "../rig/history.ts";
import { alternate, type Row, type Sample, timed } from "../rig/measure.ts";
import { onPeers } from "../rig/peers.ts";
import type { Rig } from "../rig/rig.ts";

export async function* mergeRows(rig: Rig): AsyncGenerator<Row> {
  const repo = await rig.repo("large", "large");
  await appendFile(join(repo.work, pathOf(7)), "export const added = 1;\n");
  await rig.git(repo.work, "commit", "--all", "--message=Round");
  const patch = await rig.git(repo.work, "format-patch", "--stdout", "-1");
  await rig.git(repo.work, "reset", "--hard", "HEAD~");
  const [patchPath, clone] = [join(rig.dir, "change.patch"), join(rig.dir, "merging")];
  await writeFile(patchPath, patch);
  const check = (url: string, name: string): Sample => {
    const knot = new XrpcClient(url, { name: "knot", timeoutMs: 120_000 });
    const input = { did: rig.network.accounts[0].did, name, branch: "main" };
    return (round) =>
      timed(async () => {
        const unseen = patch.replace("Round", `Round ${round}`);
        const answer = await knot.procedure("sh.tangled.repo.mergeCheck", {
          ...input,
          patch: unseen,
        });
        if (answer.is_conflicted)
          throw new Error(`the patch should apply: ${JSON.stringify(answer)}`);
      });
  };
  const samples = await alternate(
    3,
    check(rig.network.knot, repo.name),
    () =>
      timed(async () => {
        await rig.git(rig.dir, "clone", "--depth=1", "--quiet", `file://${repo.bare}`, clone);
        await rig.git(clone, "apply", "--check", patchPath);
      }).finally(() => rm(clone, { recursive: true })),
    await onPeers(rig, repo, ({ xrpc, name }) => (xrpc ? check(xrpc, name) : undefined)),
  );
  yield {
    work: "Merge check, large repository",
    yardstick: "shallow clone and apply",
    unit: "ms",
    target: { atMost: 0.1 },
    ...samples,
  };
}
