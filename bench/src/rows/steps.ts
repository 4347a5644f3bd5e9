import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { LogLine } from "../../../lexicons/src/log-lines.ts";
import { readMessages } from "../../../lib/runtime/src/http/read-messages.ts";
import { openSocket } from "../../../lib/runtime/src/outbound/client.ts";
import { SKEIN } from "../../../e2e/support/up.ts";
import { alternate, median, type Row, type Sample, timed } from "../rig/measure.ts";
import type { Rig } from "../rig/rig.ts";

const NOW_MS = "echo at $(( ${EPOCHREALTIME/./} / 1000 ))";
const FLOOD =
  "yes 'A line of a build log, about as long as such lines are, with a path: src/part/file.js' | head -c 100000000";

/** Pushes a workflow and reads its log. Gives when the push ended, each time that a step printed, and when the log ended. */
async function runSteps(
  rig: Rig,
  commands: string[],
): Promise<{ pushedAt: number; printed: number[]; endedAt: number }> {
  const { work } = await rig.repo("steps");
  const { spindle, knot } = rig.network;
  await mkdir(join(work, ".tangled/workflows"), { recursive: true });
  const manifest = {
    when: [{ event: "push", branch: "main" }],
    steps: commands.map((command) => ({ command })),
  };
  await writeFile(join(work, ".tangled/workflows/a.yml"), JSON.stringify(manifest));
  await rig.git(work, "add", ".");
  await rig.git(work, "commit", "--allow-empty", "--message=Run");
  const pipeline = /pipelines\/(\w+)/.exec(await rig.git(work, "push", "origin", "main"))?.[1];
  const pushedAt = Date.now();
  const read = (path: string): AsyncGenerator<string> =>
    readMessages(openSocket(spindle.replace("http", "ws") + path), AbortSignal.timeout(300_000));
  for await (const frame of read(`/events?cursor=${pushedAt - 60_000}000000`))
    if (frame.includes(`/${pipeline}"`)) break;
  const printed: number[] = [];
  for await (const frame of read(`/logs/${new URL(knot).host}/${pipeline}/a.yml`)) {
    const line = JSON.parse(frame) as LogLine;
    if (line.kind === "data")
      printed.push(...[...line.content.matchAll(/^at (\d+)$/gm)].map(([, ms]) => Number(ms)));
  }
  if (printed.length === 0) throw new Error("the workflow printed nothing");
  return { pushedAt, printed, endedAt: Date.now() };
}

export async function* stepRows(rig: Rig): AsyncGenerator<Row> {
  const { path } = await rig.repo("steps");
  await rig.run(SKEIN, "secret", "set", "TOKEN", "--body", "a-secret-to-mask", "-R", path);
  await runSteps(rig, [NOW_MS]);
  const [image = ""] = (await rig.run("docker", "images", "--quiet")).split("\n");
  const dockerRun =
    (command: string): Sample =>
    () =>
      timed(() =>
        rig.run(
          "sh",
          "-c",
          'docker run --rm --network none "$0" bash -c "$1" > output.txt',
          image,
          command,
        ),
      );
  const common = { yardstick: "docker run", unit: "ms" };

  const toFirstLine: Sample = async () => {
    const {
      pushedAt,
      printed: [first = NaN],
    } = await runSteps(rig, [NOW_MS]);
    return first - pushedAt;
  };
  yield {
    ...common,
    work: "From a push to its first step's first line",
    target: { atMost: 1.5 },
    ...(await alternate(5, toFirstLine, dockerRun("true"))),
  };

  const gap: Sample = async () => {
    const { printed } = await runSteps(rig, Array<string>(3).fill(`${NOW_MS}; sleep 1; ${NOW_MS}`));
    return median([2, 4].map((start) => (printed[start] ?? NaN) - (printed[start - 1] ?? NaN)));
  };
  yield {
    ...common,
    work: "The gap between two steps",
    target: { atMost: 0.25 },
    ...(await alternate(3, gap, dockerRun("true"))),
  };

  const flood: Sample = async () => {
    const {
      printed: [startedAt = NaN],
      endedAt,
    } = await runSteps(rig, [`${NOW_MS}; ${FLOOD}`]);
    return endedAt - startedAt;
  };
  yield {
    ...common,
    work: "A step that prints 100 MB",
    target: { atMost: 1.5 },
    ...(await alternate(3, flood, dockerRun(FLOOD))),
  };
}
