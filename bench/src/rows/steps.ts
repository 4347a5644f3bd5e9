import { mkdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { LogLine } from "../../../lexicons/src/log-lines.ts";
import { readMessages } from "../../../lib/runtime/src/http/read-messages.ts";
import { openSocket } from "../../../lib/runtime/src/outbound/client.ts";
import { SKEIN } from "../../../e2e/support/up.ts";
import { alternate, median, type Row, type Sample, timed } from "../rig/measure.ts";
import type { BenchRepo, Rig } from "../rig/rig.ts";

const SECRET = "a-secret-to-mask";
/** The engine is on this machine, so a step's clock is ours. */
const NOW_MS = "echo $(( ${EPOCHREALTIME/./} / 1000 ))";
const FLOOD_LINE = "A line of a build log, with a path in it: src/part/file.js".padEnd(99, ".");
const FLOOD_LINES = 1_000_000;
const FLOOD = `${NOW_MS} >&2; yes '${FLOOD_LINE}' | head -n ${FLOOD_LINES}; echo "$TOKEN"`;
const FLOOD_BYTES = FLOOD_LINES * (FLOOD_LINE.length + 1);
/** The local network's steps have no network either. */
const DOCKER_RUN = 'docker run --rm --network none "$@" > output.txt 2> errors.txt';

/** What a subscriber saw of the user's steps, and when. */
interface Seen {
  image: string;
  firstLineAt: number;
  endedAt: number;
  /** What went to standard error. */
  times: number[];
  /** Of standard output. */
  length: number;
  ending: string;
}

function subscribe({ network }: Rig, path: string): AsyncGenerator<string> {
  const socket = openSocket(network.spindle.replace("http", "ws") + path);
  return readMessages(socket, AbortSignal.timeout(300_000));
}

async function readLog(rig: Rig, pipeline: string): Promise<Seen> {
  const seen: Seen = { image: "", firstLineAt: 0, endedAt: 0, times: [], length: 0, ending: "" };
  const path = `/logs/${new URL(rig.network.knot).host}/${pipeline}/a.yml`;
  let isUsers = false;
  for await (const frame of subscribe(rig, path)) {
    const line = JSON.parse(frame) as LogLine;
    if (line.kind === "control") {
      if (line.exit_code) throw new Error(`the step "${line.content}" failed`);
      isUsers = line.step_kind === 1;
    } else if (!isUsers) seen.image ||= /^Pulling (\S+)$/.exec(line.content)?.[1] ?? "";
    else {
      seen.firstLineAt ||= Date.now();
      if (line.stream === "stderr") seen.times.push(...line.content.split("\n").map(Number));
      else [seen.length, seen.ending] = [seen.length + line.content.length + 1, line.content];
    }
  }
  if (!seen.firstLineAt) throw new Error("the workflow printed nothing");
  return { ...seen, endedAt: Date.now() };
}

/** Pushes a workflow, and follows its log until the spindle has stored it and ended the run. */
async function runSteps(
  rig: Rig,
  { work }: BenchRepo,
  commands: string[],
): Promise<Seen & { pipeline: string; pushedAt: number }> {
  await mkdir(join(work, ".tangled/workflows"), { recursive: true });
  const manifest = {
    when: [{ event: "push", branch: "main" }],
    steps: commands.map((command) => ({ command })),
  };
  await writeFile(join(work, ".tangled/workflows/a.yml"), JSON.stringify(manifest));
  await rig.git(work, "add", ".");
  await rig.git(work, "commit", "--allow-empty", "--message=Run");
  const cursor = `${Date.now()}000000`;
  const said = await rig.git(work, "push", "origin", "main");
  const pushedAt = Date.now();
  const pipeline = /pipelines\/(\w+)/.exec(said)?.[1];
  if (!pipeline) throw new Error(`the push started no pipeline: ${said}`);
  for await (const frame of subscribe(rig, `/events?cursor=${cursor}`))
    if (frame.includes(`/${pipeline}"`)) break;
  return { ...(await readLog(rig, pipeline)), pipeline, pushedAt };
}

function checkFlood({ length, ending }: Seen): void {
  if (length !== FLOOD_BYTES + "***\n".length || !ending.endsWith("***"))
    throw new Error(`the log has ${length} characters, and ends in ${ending.slice(-100)}`);
}

export async function* stepRows(rig: Rig): AsyncGenerator<Row> {
  const [small, usual] = [await rig.repo("steps"), await rig.repo("steps-usual", "usual")];
  await rig.run(SKEIN, "secret", "set", "TOKEN", "--body", SECRET, "-R", small.path);
  const { image } = await runSteps(rig, small, ["echo"]);
  const dockerRun = (command: string, ...options: string[]): Promise<string> =>
    rig.run("sh", "-c", DOCKER_RUN, "sh", ...options, image, "bash", "-c", command);
  const oneRun: Sample = () => timed(() => dockerRun("echo"));
  const common = { yardstick: "`docker run --rm`", unit: "ms" };

  for (const [repo, size] of [
    [small, "one file"],
    [usual, "2,000 files"],
  ] as const) {
    const toFirstLine: Sample = async () => {
      const { pushedAt, firstLineAt } = await runSteps(rig, repo, ["echo", "echo"]);
      return firstLineAt - pushedAt;
    };
    yield {
      ...common,
      work: `From a push's end to its first step's first line, with ${size}`,
      target: { atMost: 1.5 },
      ...(await alternate(7, toFirstLine, oneRun)),
    };
  }

  const gap: Sample = async () => {
    const step = `${NOW_MS} >&2; sleep 1; ${NOW_MS} >&2`;
    const { times } = await runSteps(rig, small, Array<string>(4).fill(step));
    return median([2, 4, 6].map((start) => (times[start] ?? NaN) - (times[start - 1] ?? NaN)));
  };
  yield {
    ...common,
    work: "The gap between two steps",
    target: { atMost: 0.25 },
    ...(await alternate(3, gap, oneRun)),
  };

  // Both sides are timed from the command's start.
  const flood: Sample = async () => {
    const streamed = await runSteps(rig, small, [FLOOD]);
    checkFlood(streamed);
    checkFlood(await readLog(rig, streamed.pipeline));
    return streamed.endedAt - (streamed.times[0] ?? NaN);
  };
  for (const options of [[], ["--log-driver=none"]]) {
    const toFile: Sample = async () => {
      await dockerRun(FLOOD, ...options);
      const endedAt = Date.now();
      if ((await stat(join(rig.dir, "output.txt"))).size < FLOOD_BYTES)
        throw new Error("docker run lost output");
      return endedAt - Number(await readFile(join(rig.dir, "errors.txt"), "utf8"));
    };
    yield {
      ...common,
      work: "A step that prints 100 MB, masked, stored and streamed",
      yardstick: `\`${["docker run", ...options].join(" ")}\` to a file`,
      target: { atMost: 1.5 },
      ...(await alternate(3, flood, toFile)),
    };
  }
}
