// For sending the largest input of each kind, in its most costly shapes, to services under a memory cap.
import { expect } from "vitest";
import { Forge } from "./forge.ts";
import { newCiRepo } from "./spindle.ts";

export const MIB = 2 ** 20;
export const LONG = { timeout: 600_000 };
export const SLOWLY = { timeout: 240_000, interval: 500 };

/** For `beforeEach`. The network starts a fallen service again, so only its pid tells. */
export async function expectNoneToFall() {
  const { network } = await Forge.shared();
  return async () => {
    for (const url of [network.knot, network.spindle, network.appview])
      await expect.poll(async () => (await fetch(`${url}/readyz`)).ok).toBe(true);
    expect((await Forge.shared()).network.pids).toEqual(network.pids);
  };
}

export const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
export const fill = (piece: string, bytes: number) =>
  piece.repeat(Math.floor(bytes / Buffer.byteLength(piece)));
const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;

/** A repository with one commit on main. */
export async function newRepo(forge: Forge) {
  const { network } = forge;
  const repo = await newCiRepo(forge);
  const start = await repo.commit({ "kept.txt": "kept\n" });
  await repo.git("push", "origin", "main");
  const path = `${forge.owner.did}/${repo.name}`;
  return Object.assign(repo, {
    path,
    start,
    target: { uri: repo.uri, name: repo.name, knotUrl: network.knot, branch: "main" },
    /** Pushes a new branch from main, with a commit for each set of files. */
    async branch(name: string, commits: Record<string, string>[], message = "Change") {
      const input = commits.map(
        (files, index) =>
          `commit refs/heads/${name}\ncommitter Test <test@example.com> now\n${data(message)}` +
          (index === 0 ? `from ${start}\n` : "") +
          Object.entries(files)
            .map(([file, text]) => `M 644 inline ${file}\n${data(text)}`)
            .join(""),
      );
      const args = ["fast-import", "--date-format=now"];
      expect(await repo.gitAs(forge.owner, args, { input: input.join("") })).toMatchObject({
        code: 0,
      });
      await repo.git("push", "origin", name);
      return repo.git("rev-parse", name);
    },
    async shown(page: string) {
      const response = await fetch(`${repo.page}/${page}`);
      const text = await response.text();
      expect(response.status, `${page}: ${/<main[^]{0,500}/.exec(text)}`).toBe(200);
      return text;
    },
  });
}
