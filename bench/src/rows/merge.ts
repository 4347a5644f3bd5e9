import { appendFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { XrpcClient } from "../../../lib/atproto/src/xrpc/client.ts";
import { pathOf } from "../rig/history.ts";
import { alternate, type Row, timed } from "../rig/measure.ts";
import type { Rig } from "../rig/rig.ts";

export async function* mergeRows(rig: Rig): AsyncGenerator<Row> {
  const repo = await rig.repo("large", "large");
  await appendFile(join(repo.work, pathOf(7)), "export const added = 1;\n");
  const patch = await rig.git(repo.work, "diff");
  const [patchPath, clone] = [join(rig.dir, "change.patch"), join(rig.dir, "merging")];
  await writeFile(patchPath, patch);
  const knot = new XrpcClient(rig.network.knot, { name: "knot" });
  const input = { did: rig.network.accounts[0].did, name: repo.name, branch: "main", patch };
  const samples = await alternate(
    3,
    () =>
      timed(async () => {
        const answer = await knot.procedure("sh.tangled.repo.mergeCheck", input);
        if (answer.is_conflicted) throw new Error("the patch should apply");
      }),
    () =>
      timed(async () => {
        await rig.git(rig.dir, "clone", "--depth=1", "--quiet", `file://${repo.bare}`, clone);
        await rig.git(clone, "apply", "--check", patchPath);
      }).finally(() => rm(clone, { recursive: true })),
  );
  yield {
    work: "Merge check, large repository",
    yardstick: "shallow clone and apply",
    unit: "ms",
    target: { atMost: 0.1 },
    ...samples,
  };
}
