import { lstatSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import type { Bytes } from "@skein/runtime/storage/storage";
import { globFault, pathMatcher } from "@skein/workflow/glob";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { untrusted } from "../output/clean.ts";
import { findAttempts, attemptChoice, sourceOf } from "./find-attempts.ts";
import { type Artifact, checkArtifact, saveArtifact } from "./save-artifact.ts";

export const download = defineChange({
  name: "ci download",
  summary: "save a commit's artifacts, in a folder for each workflow",
  terminalOnly: true,
  args: ["commit"],
  input: {
    ...attemptChoice,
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
    // By where each is saved. Of two attempts of one workflow, the newer counts.
    const wanted = new Map<string, { run: string; folder: string; artifact: Artifact }>();
    for (const { id, workflow } of (await findAttempts(source, input)).toReversed()) {
      const { artifacts } = await spindle.query("dev.skein.ci.getRun", { repo, run: id });
      const folder = join(input.dir, workflow.replace(/[^\w.+-]+/g, "_").replace(/^\.|_$/g, ""));
      for (const artifact of artifacts.filter(({ path }) => matches(path))) {
        checkArtifact(folder, artifact);
        const target = join(folder, artifact.path);
        if (!input.clobber && lstatSync(target, { throwIfNoEntry: false }))
          throw new CliError("InvalidInput", `${target} is already there`, {
            hint: "Add --clobber, or choose another --dir.",
          });
        wanted.set(target, { run: id, folder, artifact });
      }
    }
    if (wanted.size === 0)
      throw new CliError("NotFound", "no artifact matches, or they have expired");
    const files = [...wanted.keys()];
    const apply = async (): Promise<{ files: string[] }> => {
      for (const { run, folder, artifact } of wanted.values()) {
        const asked = { repo, run, path: artifact.path };
        const bytes = async (): Promise<Bytes> =>
          (await spindle.download("dev.skein.ci.getArtifact", asked)).body ?? Readable.from([]);
        await saveArtifact(folder, artifact, bytes, context.signal);
      }
      return { files };
    };
    return { action: `save ${files.length} artifacts in ${input.dir}`, details: { files }, apply };
  },
  text: ({ files }) => files.join("\n"),
});
