import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";

export interface Row {
  work: string;
  yardstick: string;
  unit: string;
  ours: number[];
  theirs: number[];
  /** Other forges, by name. */
  peers?: Record<string, number[]>;
  target: { atMost: number } | { atLeast: number };
}

export type Sample = (round: number) => Promise<number>;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function view(url: string): Promise<number> {
  return timed(async () => {
    const [response] = (await once(get(url), "response")) as [IncomingMessage];
    await once(response.resume(), "end");
    if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`);
  });
}

/** Stops a process that would take the cores from what is measured. */
export function pause(pid: number | undefined): Disposable {
  if (!pid) throw new Error("the service is not running");
  process.kill(pid, "SIGSTOP");
  return { [Symbol.dispose]: () => void process.kill(pid, "SIGCONT") };
}

/** Takes turns, and swaps who goes first, so that none gains from a drift in the machine's load. */
export async function alternate(
  rounds: number,
  ours: Sample,
  theirs: Sample,
  peers: Record<string, Sample> = {},
): Promise<Pick<Row, "ours" | "theirs" | "peers">> {
  const sides = Object.entries({ ours, theirs, ...peers });
  const samples = Object.fromEntries(sides.map(([name]) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, sample] of round % 2 ? sides.toReversed() : sides)
      samples[name]?.push(await sample(round));
  }
  const { ours: mine = [], theirs: yardstick = [], ...others } = samples;
  return { ours: mine, theirs: yardstick, peers: others };
}

export function formatHead(peerNames: string[]): string {
  const names = ["Work", "Skein", "Yardstick", "Ratio", "Target", ...peerNames];
  return `| ${names.join(" | ")} |\n${"| --- ".repeat(names.length)}|`;
}

/** Each side's median, with its least and greatest. */
export function formatRow(row: Row, peerNames: string[]): string {
  const { work, yardstick, unit, ours, theirs, peers, target } = row;
  const figure = (value: number): string =>
    Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString("en");
  const side = (values: number[]): string =>
    `${figure(median(values))} ${unit} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
  const ratio = median(ours) / median(theirs);
  const [goal, isMet] =
    "atMost" in target
      ? [`≤ ${target.atMost}`, ratio <= target.atMost]
      : [`≥ ${target.atLeast}`, ratio >= target.atLeast];
  const others = peerNames.map((name) => ` ${peers?.[name] ? side(peers[name]) : ""} |`);
  return `| ${work} | ${side(ours)} | ${yardstick}: ${side(theirs)} | ${figure(ratio)} | ${goal}${isMet ? "" : ", **missed**"} |${others.join("")}`;
}
