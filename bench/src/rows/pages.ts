import { pathOf } from "../rig/history.ts";
import { alternate, type Row, timed } from "../rig/measure.ts";
import type { BenchRepo, Rig } from "../rig/rig.ts";
import { LIBRARY_PATH, packaged, webServer } from "../rig/yardsticks.ts";

const ROUNDS = 11;
const FILE = pathOf(7);
const FOLDER = FILE.replace(/\/[^/]+$/, "");

/** Each page's address in Skein and in cgit, at a commit. */
const PAGES: Record<string, (commit: string) => [string, string]> = {
  repo: () => ["", "/"],
  tree: (commit) => [`/tree/${commit}/${FOLDER}`, `/tree/${FOLDER}?id=${commit}`],
  file: (commit) => [`/blob/${commit}/${FILE}`, `/tree/${FILE}?id=${commit}`],
  log: (commit) => [`/commits/${commit}`, `/log/?id=${commit}`],
  commit: (commit) => [`/commit/${commit}`, `/commit/?id=${commit}`],
};

function view(url: string): Promise<number> {
  return timed(async () => {
    const response = await fetch(url);
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  });
}

/** The address of a page that nobody has seen: the branch is moved back a commit first. */
async function unseen(rig: Rig, repo: BenchRepo, page: string): Promise<[string, string]> {
  const commit = (await rig.git(repo.bare, "rev-parse", "main~")).trim();
  await rig.git(repo.bare, "update-ref", "refs/heads/main", commit);
  const [ours, theirs] = PAGES[page]?.(commit) ?? [];
  return [
    `${rig.network.appview}/${repo.path}${ours}`,
    `${(await webServer(rig)).url}/cgit/${repo.name}${theirs}`,
  ];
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
      ...(await alternate(5, first(large), first(usual))),
    };
  }
}
