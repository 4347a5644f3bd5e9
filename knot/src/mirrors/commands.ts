import { locateOwned } from "../access/writable.ts";
import type { KnotCommand } from "../core/command.ts";
import type { Repo } from "../repos/store.ts";
import type { MirrorContext } from "./context.ts";
import { addMirror, removeMirror, rotateKey, syncMirror } from "./manage.ts";
import { listMirrors, type Mirror } from "./store.ts";

function mirrorCommand(
  verb: string,
  argument: string,
  run: (context: MirrorContext, repo: Repo, value: string) => Promise<string[][]>,
): KnotCommand<MirrorContext> {
  return {
    name: `mirror ${verb}`,
    usage: `REPO ${argument}`.trim(),
    run: async ({ context, visitor, args: [path = "", value = ""] }) =>
      run(context, await locateOwned(context, path, visitor), value),
  };
}

export const mirrorCommands: KnotCommand<MirrorContext>[] = [
  mirrorCommand("list", "", async ({ db }, repo) =>
    (await listMirrors(db, repo)).map((each) => [each.id, each.url, each.publicKey, stateOf(each)]),
  ),
  mirrorCommand("add", "URL", async (...call) => keyAdvice(await addMirror(...call))),
  mirrorCommand("rotate", "ID", async (...call) => keyAdvice(await rotateKey(...call))),
  mirrorCommand("sync", "ID", (...call) => syncMirror(...call).then(() => [["Queued."]])),
  mirrorCommand("remove", "ID", (...call) => removeMirror(...call).then(() => [["Removed."]])),
];

function stateOf({ dueAt, lastAttemptAt, lastError }: Mirror): string {
  if (lastError) return `failed at ${lastAttemptAt}: ${lastError}`;
  if (dueAt) return "pending";
  return lastAttemptAt ? `pushed at ${lastAttemptAt}` : "not pushed yet";
}

function keyAdvice({ id, url, publicKey }: Mirror): string[][] {
  return [
    [`Give this deploy key write access to ${url}, then run: mirror sync REPO ${id}`],
    [publicKey],
  ];
}
