import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathOf } from "../rig/history.ts";
import { alternate, type Row, view } from "../rig/measure.ts";
import type { BenchRepo, Rig } from "../rig/rig.ts";
import { LIBRARY_PATH, packaged, webServer } from "../rig/yardsticks.ts";

const ROUNDS = 11;
const FILE = pathOf(7);
const FOLDER = FILE.replace(/\/[^/]+$/, "");

/** Lets the services finish with a push. */
const SETTLE_MS = 150;

/** Each page's address in Skein and in cgit. */
const PAGES: Record<string, (commit: string) => [string, string]> = {
  repo: () => ["", "/"],
  tree: () => [`/tree/main/${FOLDER}`, `/tree/${FOLDER}`],
  file: () => [`/blob/main/${FILE}`, `/tree/${FILE}`],
  log: () => ["/commits/main", "/log/"],
  commit: (commit) => [`/commit/${commit}`, `/commit/?id=${commit}`],
};

/** The address of a page that nobody has seen as it is now: a change to the file is pushed first. */
async function unseen(rig: Rig, repo: BenchRepo, page: string): Promise<[string, string]> {
  const [, ...lines] = (await readFile(join(repo.work, FILE), "utf8")).split(/^/m);
  const added = `export const changedAt = compute("${Date.now()}");\n`;
  await writeFile(join(repo.work, FILE), [...lines, added].join(""));
  await rig.git(repo.work, "commit", "--message=Change", FILE);
  await rig.git(repo.work, "push", "origin", "main");
  const commit = (await rig.git(repo.work, "rev-parse", "main")).trim();
  const [ours, theirs] = PAGES[page]?.(commit) ?? [];
  const { url } = await webServer(rig);
  await setTimeout(SETTLE_MS);
  return [`${rig.network.appview}/${repo.path}${ours}`, `${url}/cgit/${repo.name}${theirs}`];
}

export async function* pageRows(rig: Rig): AsyncGenerator<Row> {
  const repo = await rig.repo("usual", "usual");
  const common = { yardstick: "cgit", unit: "ms" };
  const load = async (url: string): Promise<number> => {
    const output = await rig.run(
      "env",
      LIBRARY_PATH,
      packaged("/usr/bin/wrk"),
      "--threads=1",
      "--connections=32",
      "--duration=2s",
      url,
    );
    if (output.includes("Non-2xx")) throw new Error(`${url} failed under load:\n${output}`);
    return Number(/Requests\/sec:\s+([\d.]+)/.exec(output)?.[1]);
  };
  for (const page of Object.keys(PAGES)) {
    const first = (side: 0 | 1) => async (): Promise<number> =>
      view((await unseen(rig, repo, page))[side]);
    yield {
      ...common,
      work: `The ${page} page, first view`,
      target: { atMost: 2 },
      ...(await alternate(ROUNDS, first(0), first(1))),
    };
    const [ours, theirs] = await unseen(rig, repo, page);
    const loaded = await alternate(
      3,
      () => load(ours),
      () => load(theirs),
    );
    await view(ours);
    yield {
      ...common,
      work: `The ${page} page, seen before`,
      target: { atMost: 0.3 },
      ...(await alternate(
        ROUNDS,
        () => view(ours),
        () => view(theirs),
      )),
    };
    yield {
      ...common,
      work: `The ${page} page, 32 connections`,
      unit: "a second",
      target: { atLeast: 10 },
      ...loaded,
    };
  }
}

export async function* growthRows(rig: Rig): AsyncGenerator<Row> {
  const [usual, large] = [await rig.repo("usual", "usual"), await rig.repo("large", "large")];
  for (const page of Object.keys(PAGES)) {
    const first = (repo: BenchRepo) => async (): Promise<number> =>
      view((await unseen(rig, repo, page))[0]);
    yield {
      work: `The ${page} page of the large repository, first view`,
      yardstick: "the usual one's",
      unit: "ms",
      target: { atMost: 1.5 },
      ...(await alternate(ROUNDS, first(large), first(usual))),
    };
  }
}
