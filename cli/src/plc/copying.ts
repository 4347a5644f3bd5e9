// The commands that fill a mirror, and the one that serves it.
import { Writer } from "@skein/plc/bundles/writer";
import { cloneMirror } from "@skein/plc/copying/clone";
import { compareMirrors } from "@skein/plc/copying/diff";
import {
  SYNC_DEFAULTS,
  syncContinuously,
  syncOnce,
  type SyncOptions,
} from "@skein/plc/copying/sync";
import { Folder } from "@skein/plc/bundles/folder";
import { formatDuration, parseDuration } from "@skein/runtime/duration";
import { parseListenAddress } from "@skein/runtime/settings";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, defineQuery } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { counted, dirFlag, duration, httpUrl, progressOf } from "./shared.ts";

const syncFlags = {
  dir: dirFlag,
  origin: httpUrl.optional().describe("the directory to mirror (default: the folder's own)"),
  rate: z
    .number()
    .positive()
    .default(SYNC_DEFAULTS.requestsPerMinute)
    .describe("the most requests a minute"),
  interval: duration
    .default(formatDuration(SYNC_DEFAULTS.intervalMs))
    .describe("the pause between rounds, once caught up"),
  settle: duration
    .default(formatDuration(SYNC_DEFAULTS.settleMs))
    .describe("how old an operation must be before it is taken"),
};

type SyncFlags = z.output<z.ZodObject<typeof syncFlags>>;

function originOf({ dir, origin }: SyncFlags): string {
  const url = origin ?? new Folder(dir).readCatalogue()?.origin;
  if (!url)
    throw new CliError("InvalidInput", `${dir} holds no mirror yet, so --origin is needed`, {
      hint: "The public directory is https://plc.directory.",
    });
  return url.replace(/\/+$/, "");
}

function syncOptions({ rate, settle }: SyncFlags, context: Context): SyncOptions {
  return {
    requestsPerMinute: rate,
    settleMs: parseDuration(settle),
    progress: progressOf(context),
  };
}

function keepSyncing(
  writer: Writer,
  flags: SyncFlags,
  context: Context,
  onFailure: (reason: string) => void,
): Promise<void> {
  return syncContinuously(writer, {
    ...syncOptions(flags, context),
    signal: context.signal,
    intervalMs: parseDuration(flags.interval),
    onFailure,
  });
}

const sync = defineChange({
  name: "plc sync",
  summary: "fetch a directory's operations into bundles",
  terminalOnly: true,
  input: {
    ...syncFlags,
    continuous: z.boolean().optional().describe("keep up until stopped"),
    maxBundles: z.int().min(1).optional().describe("stop once the mirror has this many bundles"),
  },
  output: { added: z.int(), operations: z.int(), bundles: z.int() },
  plan(flags, context) {
    const origin = originOf(flags);
    if (flags.continuous && flags.maxBundles)
      throw new CliError("InvalidInput", "give --continuous or --max-bundles, not both");
    return {
      action: `mirror ${origin} in ${flags.dir}`,
      async apply() {
        using writer = await Writer.open(flags.dir, origin, progressOf(context));
        const before = writer.count;
        if (flags.continuous)
          await keepSyncing(writer, flags, context, (reason) =>
            context.note(`${reason}; trying again`),
          );
        else
          await syncOnce(writer, { ...syncOptions(flags, context), maxBundles: flags.maxBundles });
        return {
          added: writer.count - before,
          operations: writer.count,
          bundles: writer.catalogue.bundles.length,
        };
      },
    };
  },
  text: ({ added, operations, bundles }) =>
    `Added ${counted(added, "operation")}. The mirror has ${operations.toLocaleString("en")}, and ${counted(bundles, "bundle")}.`,
});

const clone = defineChange({
  name: "plc clone",
  summary: "copy another mirror's bundles, verifying each",
  terminalOnly: true,
  args: ["url"],
  input: {
    url: httpUrl.describe("the other mirror"),
    dir: dirFlag,
    jobs: z.int().min(1).max(32).default(4).describe("how many to fetch at once"),
  },
  output: { origin: z.string(), copied: z.int(), bundles: z.int() },
  plan: ({ url, dir, jobs }, context) => ({
    action: `copy the bundles of ${url} to ${dir}`,
    apply: () => cloneMirror(url, dir, { jobs, progress: progressOf(context) }),
  }),
  text: ({ origin, copied, bundles }) =>
    `Copied ${counted(copied, "bundle")}; the mirror has ${bundles}. \`skein plc sync\` fetches the rest from ${origin}.`,
});

const diff = defineQuery({
  name: "plc diff",
  summary: "compare with another mirror, and exit 1 if the chains part",
  terminalOnly: true,
  args: ["other"],
  input: { other: z.string().describe("its URL or folder"), dir: dirFlag },
  output: {
    sameOrigin: z.boolean(),
    ours: z.int(),
    theirs: z.int(),
    shared: z.int(),
    difference: z
      .object({
        bundle: z.int(),
        firstLine: z.int(),
        onlyOurs: z.array(z.string()),
        onlyTheirs: z.array(z.string()),
      })
      .optional(),
  },
  async run({ dir, other }, context) {
    const comparison = await compareMirrors(dir, other);
    if (comparison.difference) context.exitCode = 1;
    return comparison;
  },
  text: ({ sameOrigin, ours, theirs, shared, difference }) =>
    [
      `This mirror has ${counted(ours, "bundle")}, and the other ${theirs}. They share ${shared}.`,
      ...(sameOrigin ? [] : ["They mirror different directories."]),
      ...(difference
        ? [
            `They part at ${difference.bundle}:${difference.firstLine}.`,
            ...difference.onlyOurs.map((cid) => `only in this bundle:  ${cid}`),
            ...difference.onlyTheirs.map((cid) => `only in the other's:  ${cid}`),
          ]
        : []),
    ].join("\n"),
});

const serve = defineChange({
  name: "plc serve",
  summary: "serve a mirror, as plcbundle and the directory do",
  terminalOnly: true,
  input: {
    ...syncFlags,
    listen: z
      .string()
      .default("127.0.0.1:2582")
      .meta({ description: "where to listen", placeholder: "host:port" }),
    sync: z.boolean().optional().describe("also keep it up to date"),
    handleResolver: httpUrl
      .optional()
      .describe("a PDS to ask, so that a handle works in place of a DID"),
  },
  output: {},
  plan(flags, context) {
    const address = parseListenAddress(flags.listen);
    if (!address)
      throw new CliError("InvalidInput", "--listen must be host:port, such as 0.0.0.0:2582");
    if (flags.origin && !flags.sync) throw new CliError("InvalidInput", "--origin needs --sync");
    const origin = flags.sync ? originOf(flags) : undefined;
    return {
      action: `serve ${flags.dir} on ${flags.listen}`,
      async apply() {
        const [{ serveMirror }, { createLogger }, { askHandleService }] = await Promise.all([
          import("@skein/plc/server/serve"),
          import("@skein/runtime/logger"),
          import("@skein/atproto/handle-service"),
        ]);
        const log = createLogger("plc", "info");
        const { handleResolver } = flags;
        using writer = origin
          ? await Writer.open(flags.dir, origin, progressOf(context))
          : undefined;
        await using server = await serveMirror(flags.dir, {
          address,
          log,
          isSyncing: flags.sync,
          resolveHandle: handleResolver
            ? (handle) => askHandleService(handleResolver, handle)
            : undefined,
        });
        const { signal } = context;
        log.info({ host: address.host, port: server.port }, "listening");
        if (writer)
          await keepSyncing(writer, flags, context, (reason) =>
            log.warn({ reason }, "sync failed"),
          );
        else await new Promise((resolve) => signal.addEventListener("abort", resolve));
        return {};
      },
    };
  },
});

export const copyCommands = [sync, clone, diff, serve];
