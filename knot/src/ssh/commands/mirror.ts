import { locateOwned } from "../../access/writable.ts";
import { addMirror, removeMirror, rotateKey, syncMirror } from "../../mirrors/manage.ts";
import { listMirrors, type Mirror } from "../../mirrors/store.ts";
import type { KnotContext } from "../../context.ts";
import type { Repo } from "../../repos/store.ts";
import type { KnotCommand } from "./command.ts";

function mirrorCommand(
  verb: string,
  argument: string,
  run: (context: KnotContext, repo: Repo, value: string) => Promise<string[][]>,
): KnotCommand {
  return {
    name: `mirror ${verb}`,
    usage: `REPO ${argument}`.trim(),
    run: async ({ context, visitor, args: [path = "", value = ""] }) =>
      run(context, await locateOwned(context, path, visitor), value),
  };
}

export const mirrorCommands: KnotCommand[] = [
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
