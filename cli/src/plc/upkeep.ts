// The commands that check and repair a mirror.
import { clean, rebuildCatalogue, rollBack } from "@skein/plc/bundles/repair";
import { verifyBundles } from "@skein/plc/bundles/verify";
import { REBUILD_HINT } from "@skein/plc/dids/did-index";
import { rebuildDidIndex, verifyDidIndex } from "@skein/plc/dids/upkeep";
import { z } from "zod";
import { defineChange, defineQuery } from "../command/define.ts";
import { counted, dirFlag, httpUrl, progressOf } from "./shared.ts";

const breakSchema = z.object({ bundle: z.int(), reason: z.string() }).optional();

const verify = defineQuery({
  name: "plc verify",
  summary: "check one bundle or the chain, and exit 1 at the first break",
  terminalOnly: true,
  args: ["bundle"],
  input: { bundle: z.int().min(1).optional().describe("its number (default: all)"), dir: dirFlag },
  output: { verified: z.int(), head: z.string().optional(), firstBreak: breakSchema },
  async run({ bundle, dir }, context) {
    const report = await verifyBundles(dir, { only: bundle, progress: progressOf(context) });
    if (report.firstBreak) context.exitCode = 1;
    return report;
  },
  text: ({ verified, head, firstBreak }) =>
    firstBreak
      ? `The chain breaks at bundle ${firstBreak.bundle}: ${firstBreak.reason}.`
      : `Verified ${counted(verified, "bundle")}${head ? `, up to ${head}` : ""}.`,
});

const rebuild = defineChange({
  name: "plc rebuild",
  summary: "write the index of bundles again, and exit 1 if there are gaps",
  terminalOnly: true,
  input: {
    dir: dirFlag,
    origin: httpUrl.optional().describe("the directory, for bundles that do not name it"),
  },
  output: {
    origin: z.string(),
    bundles: z.int(),
    gaps: z.array(z.object({ from: z.int(), to: z.int() })),
    damaged: breakSchema,
    unlisted: z.int(),
  },
  async plan({ dir, origin, ...flags }, context) {
    const options = { origin, progress: progressOf(context) };
    return {
      action: `write the index of ${dir} again`,
      details:
        "dryRun" in flags && flags.dryRun
          ? { ...(await rebuildCatalogue(dir, { ...options, dryRun: true })) }
          : {},
      async apply() {
        const rebuilt = await rebuildCatalogue(dir, options);
        if (rebuilt.unlisted > 0) context.exitCode = 1;
        return rebuilt;
      },
    };
  },
  text: ({ bundles, gaps, damaged, unlisted }) =>
    [
      `The index lists ${counted(bundles, "bundle")}.`,
      ...gaps.map(({ from, to }) =>
        from === to ? `Bundle ${from} is missing.` : `Bundles ${from} to ${to} are missing.`,
      ),
      ...(damaged ? [`Bundle ${damaged.bundle} is damaged: ${damaged.reason}.`] : []),
      ...(unlisted > 0
        ? [
            `Kept, and not listed: ${counted(unlisted, "file")}. \`skein plc clone\` or \`skein plc sync\` mends the chain.`,
          ]
        : []),
    ].join("\n"),
});

const rollback = defineChange({
  name: "plc rollback",
  summary: "delete the bundles after one, and the mempool",
  terminalOnly: true,
  destructive: true,
  input: { to: z.int().min(0).describe("the last bundle to keep"), dir: dirFlag },
  output: { deleted: z.array(z.string()) },
  async plan({ dir, to }) {
    const files = await rollBack(dir, to, { dryRun: true });
    return {
      action: `delete everything after bundle ${to} in ${dir} (${counted(files.length, "file")})`,
      details: { files },
      apply: async () => ({ deleted: await rollBack(dir, to) }),
    };
  },
  text: ({ deleted }) => `Deleted ${counted(deleted.length, "file")}.`,
});

const tidy = defineChange({
  name: "plc clean",
  summary: "delete what interrupted writes left behind",
  terminalOnly: true,
  input: { dir: dirFlag },
  output: { deleted: z.array(z.string()) },
  plan: async ({ dir }) => ({
    action: `delete the leftovers in ${dir}`,
    details: { files: await clean(dir, { dryRun: true }) },
    apply: async () => ({ deleted: await clean(dir) }),
  }),
  text: ({ deleted }) => [`Deleted ${counted(deleted.length, "file")}.`, ...deleted].join("\n"),
});

const verifyIndex = defineQuery({
  name: "plc index verify",
  summary: "check the DID index against the bundles, and exit 1 if it is wrong",
  terminalOnly: true,
  input: { dir: dirFlag },
  output: { checked: z.int(), fault: z.string().optional() },
  run({ dir }, context) {
    const report = verifyDidIndex(dir, progressOf(context));
    if (report.fault) context.exitCode = 1;
    return report;
  },
  text: ({ checked, fault }) =>
    fault
      ? `The DID index is wrong: ${fault}; ${REBUILD_HINT}.`
      : `The DID index finds all ${counted(checked, "sealed operation")}.`,
});

const rebuildIndex = defineChange({
  name: "plc index rebuild",
  summary: "make the DID index again from the bundles",
  terminalOnly: true,
  input: { dir: dirFlag },
  output: { bundles: z.int() },
  plan: ({ dir }, context) => ({
    action: `make the DID index of ${dir} again`,
    apply: async () => ({ bundles: await rebuildDidIndex(dir, progressOf(context)) }),
  }),
  text: ({ bundles }) => `Indexed ${counted(bundles, "bundle")}.`,
});

export const upkeepCommands = [verify, rebuild, rollback, tidy, verifyIndex, rebuildIndex];
