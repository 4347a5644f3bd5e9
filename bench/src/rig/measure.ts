export interface Row {
  work: string;
  yardstick: string;
  unit: string;
  ours: number[];
  theirs: number[];
  target: { atMost: number } | { atLeast: number };
}

export type Sample = (round: number) => Promise<number>;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes turns, and swaps who goes first, so that neither gains from a drift in the machine's load. */
export async function alternate(
  rounds: number,
  ours: Sample,
  theirs: Sample,
): Promise<Pick<Row, "ours" | "theirs">> {
  const samples = { ours: [] as number[], theirs: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? (["theirs", "ours"] as const) : (["ours", "theirs"] as const))
      samples[side].push(await { ours, theirs }[side](round));
  }
  return samples;
}

export const TABLE_HEAD =
  "| Work | Skein | Yardstick | Ratio | Target |\n| --- | --- | --- | --- | --- |";

/** Each side's median, with its least and greatest. */
export function formatRow({ work, yardstick, unit, ours, theirs, target }: Row): string {
  const figure = (value: number): string =>
    Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString("en");
  const side = (values: number[]): string =>
    `${figure(median(values))} ${unit} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
  const ratio = median(ours) / median(theirs);
  const [goal, isMet] =
    "atMost" in target
      ? [`≤ ${target.atMost}`, ratio <= target.atMost]
      : [`≥ ${target.atLeast}`, ratio >= target.atLeast];
  return `| ${work} | ${side(ours)} | ${yardstick}: ${side(theirs)} | ${figure(ratio)} | ${goal}${isMet ? "" : ", **missed**"} |`;
}
