// The commands that read a mirror.
import { pipeline } from "node:stream/promises";
import { BUNDLE_SIZE } from "@skein/plc/bundles/catalogue";
import { Folder } from "@skein/plc/bundles/folder";
import { Mirror, parsePosition } from "@skein/plc/mirror";
import { entryOf, inChunks } from "@skein/plc/operations/line";
import { inspectBundle, statusOf } from "@skein/plc/reports";
import { queryLines, type Range, selectLines } from "@skein/plc/select";
import { formatDuration } from "@skein/runtime/duration";
import { errorCode } from "@skein/runtime/errors";
import { z } from "zod";
import { defineList, defineQuery, defineStream } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { toJson } from "../output/json.ts";
import { counted, dirFlag } from "./shared.ts";

const time = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], {
    error: "must be a date or a time, such as 2025-03-01 or 2025-03-01T12:00:00Z",
  })
  .optional()
  .meta({ placeholder: "time" });

const rangeFlags = {
  dir: dirFlag,
  bundles: z
    .string()
    .regex(/^[1-9]\d*(-([1-9]\d*)?)?$/, "must be N, N-M or N-")
    .optional()
    .meta({
      description: "only these bundles (default: all, and the mempool)",
      placeholder: "N-M",
    }),
  since: time.describe("from this time on"),
  until: time.describe("before this time"),
};

function rangeOf({ bundles, since, until }: z.output<z.ZodObject<typeof rangeFlags>>): Range {
  const [from, to = from] = bundles?.split("-") ?? [];
  if (to && Number(to) < Number(from))
    throw new CliError("InvalidInput", `--bundles ${bundles} ends before it starts`);
  return {
    bundles: from ? { from: Number(from), to: to ? Number(to) : undefined } : undefined,
    since: since ? new Date(since) : undefined,
    until: until ? new Date(until) : undefined,
  };
}

const status = defineQuery({
  name: "plc status",
  summary: "say what a mirror holds, and how fresh it is",
  terminalOnly: true,
  input: { dir: dirFlag },
  output: {
    origin: z.string(),
    bundles: z.int(),
    operations: z.int(),
    mempool: z.int(),
    bytes: z.int(),
    head: z.string().optional(),
    lastOperationAt: z.string().optional(),
    lagSeconds: z.int().optional(),
  },
  run({ dir }) {
    using mirror = new Mirror(dir);
    return statusOf(mirror);
  },
  text: ({ origin, bundles, operations, mempool, bytes, head, lagSeconds }) =>
    [
      `A mirror of ${origin}`,
      `${counted(operations, "operation")}: ${counted(bundles, "bundle")} of ${(bytes / 2 ** 20).toFixed(1)} MiB, and ${mempool.toLocaleString("en")} in the mempool`,
      lagSeconds === undefined
        ? "Never synced"
        : `Complete up to ${formatDuration(lagSeconds * 1000)} ago`,
      ...(head ? [`Head ${head}`] : []),
    ].join("\n"),
});

const list = defineList({
  name: "plc list",
  summary: "list a mirror's bundles, newest first",
  terminalOnly: true,
  input: { dir: dirFlag },
  output: {
    number: z.int(),
    start: z.string(),
    end: z.string(),
    dids: z.int(),
    bytes: z.int(),
    hash: z.string(),
  },
  run: async ({ dir }) =>
    new Folder(dir)
      .requireCatalogue()
      .bundles.toReversed()
      .map((entry) => ({
        number: entry.bundle_number,
        start: entry.start_time,
        end: entry.end_time,
        dids: entry.did_count,
        bytes: entry.compressed_size,
        hash: entry.hash,
      })),
  columns: {
    number: (row) => row.number,
    start: (row) => row.start,
    end: (row) => row.end,
    dids: (row) => row.dids,
    bytes: (row) => row.bytes,
    hash: (row) => row.hash,
  },
  empty: `No bundle is sealed yet: each takes ${counted(BUNDLE_SIZE, "operation")}.`,
});

const inspect = defineQuery({
  name: "plc inspect",
  summary: "show a bundle's hashes, metadata and kinds of operation",
  terminalOnly: true,
  args: ["bundle"],
  input: { bundle: z.int().min(1).describe("its number"), dir: dirFlag },
  output: {},
  run({ bundle, dir }) {
    using mirror = new Mirror(dir);
    return inspectBundle(mirror, bundle) as object as Record<string, never>;
  },
});

const exportLines = defineQuery({
  name: "plc export",
  summary: "print operations as JSON lines, as the directory sent them",
  terminalOnly: true,
  input: rangeFlags,
  output: {},
  async run(flags) {
    using mirror = new Mirror(flags.dir);
    const lines = selectLines(mirror, rangeOf(flags));
    const printed = process.stdout.isTTY
      ? lines.map((raw) => Buffer.from(toJson(entryOf(raw))))
      : lines;
    await pipeline(inChunks(printed), process.stdout, { end: false }).catch((error: unknown) => {
      if (errorCode(error) !== "EPIPE") throw error;
    });
    return {};
  },
});

const query = defineStream({
  name: "plc query",
  summary: "print what a JMESPath expression gives for each operation",
  terminalOnly: true,
  args: ["expression"],
  input: {
    expression: z.string().describe("true prints the operation; null and false print nothing"),
    ...rangeFlags,
    limit: z.int().min(1).optional().meta({ description: "stop after this many", short: "L" }),
  },
  output: { result: z.unknown() },
  async *run({ expression, limit = Infinity, ...flags }) {
    using mirror = new Mirror(flags.dir);
    for (const result of queryLines(selectLines(mirror, rangeOf(flags)), expression).take(limit))
      yield { result };
  },
  text: ({ result }) => (typeof result === "string" ? result : toJson(result)),
});

const getOperation = defineQuery({
  name: "plc op get",
  summary: "print one operation",
  terminalOnly: true,
  args: ["which"],
  input: {
    which: z.string().describe("BUNDLE:INDEX, a position in the whole log from 0, or a CID"),
    dir: dirFlag,
  },
  output: { position: z.int(), bundle: z.int(), index: z.int(), entry: z.unknown() },
  run({ which, dir }) {
    using mirror = new Mirror(dir);
    const isCid = /^b[a-z2-7]{20,}$/.test(which);
    const position = isCid ? mirror.find(which)[0]?.position : parsePosition(which);
    if (position === undefined && !isCid)
      throw new CliError("InvalidInput", `"${which}" is not BUNDLE:INDEX, a position or a CID`);
    const raw = position === undefined ? undefined : mirror.lineAt(position);
    if (position === undefined || !raw)
      throw new CliError("NotFound", `the mirror has no operation ${which}`);
    return {
      position,
      bundle: Math.floor(position / BUNDLE_SIZE) + 1,
      index: position % BUNDLE_SIZE,
      entry: entryOf(raw),
    };
  },
  text: ({ entry }) => toJson(entry),
});

export const readCommands = [status, list, inspect, exportLines, query, getOperation];
