import { randomUUID } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { UserError } from "@skein/runtime/errors";
import { globFault, pathMatcher } from "@skein/workflow/glob";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { CliError } from "../command/errors.ts";
import { untrusted } from "../output/clean.ts";
import { findRuns, runChoice, sourceOf } from "./find-runs.ts";

export const download = defineChange({
  name: "ci download",
  summary: "save a commit's artifacts, in a folder for each workflow",
  terminalOnly: true,
  args: ["commit"],
  input: {
    ...runChoice,
    pattern: z
      .string()
      .refine((glob) => !globFault(glob), "is not a glob")
      .default("**")
      .describe("only the artifacts that match this glob"),
    dir: z.string().default("artifacts").meta({ description: "where to save them", short: "D" }),
    clobber: z.boolean().optional().describe("replace files that are already there"),
  },
  output: { files: z.array(untrusted) },
  async plan(input, context) {
    const source = await sourceOf(context, input.repo);
    const { spindle, repo } = source;
    const matches = pathMatcher([input.pattern]);
    // By where each is saved. Of two runs of one workflow, the newer counts.
    const wanted = new Map<string, { run: string; path: string }>();
    for (const { id, workflow } of (await findRuns(source, input)).toReversed()) {
      const { artifacts } = await spindle.query("dev.skein.ci.getRun", { repo, run: id });
      for (const { path } of artifacts.filter((each) => matches(each.path))) {
        const folder = workflow.replace(/[^\w.+-]+/g, "_").replace(/^\.|_$/g, "");
        const target = join(input.dir, folder, path);
        if (!resolve(target).startsWith(resolve(input.dir, folder) + sep))
          throw new UserError(`the spindle named an artifact outside its folder: ${path}`);
        if (!input.clobber && existsSync(target))
          throw new CliError("InvalidInput", `${target} is already there`, {
            hint: "Add --clobber, or choose another --dir.",
          });
        wanted.set(target, { run: id, path });
      }
    }
    if (wanted.size === 0)
      throw new CliError("NotFound", "no artifact matches, or they have expired");
    const files = [...wanted.keys()];
    const apply = async (): Promise<{ files: string[] }> => {
      for (const [target, artifact] of wanted) {
        const { body } = await spindle.download("dev.skein.ci.getArtifact", { repo, ...artifact });
        await mkdir(dirname(target), { recursive: true });
        const draft = join(dirname(target), `.${randomUUID()}.part`);
        try {
          await pipeline(body ?? [], createWriteStream(draft), { signal: context.signal });
          await rename(draft, target);
        } finally {
          await rm(draft, { force: true });
        }
      }
      return { files };
    };
    return { action: `save ${files.length} artifacts in ${input.dir}`, details: { files }, apply };
  },
  text: ({ files }) => files.join("\n"),
});
