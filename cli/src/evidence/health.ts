import { formatDuration } from "@skein/runtime/duration";
import { z } from "zod";
import { defineQuery } from "../command/define.ts";
import { gitRef, repoFlag } from "../fields.ts";
import { untrusted } from "../output/clean.ts";
import { sourceOf } from "./find-attempts.ts";
import { paint } from "./paint.ts";

const ranked = z.array(
  z.object({ process: z.string(), path: untrusted, title: untrusted, value: z.number() }),
);

export const health = defineQuery({
  name: "ci health",
  summary: "show which areas have fresh evidence, and the slowest and flakiest tests",
  input: {
    branch: gitRef
      .optional()
      .meta({ description: "the branch (default: the default branch)", short: "b" }),
    repo: repoFlag,
  },
  output: {
    branch: z.string(),
    commit: z.string().optional(),
    areas: z.array(z.object({ name: untrusted, state: z.string(), reason: untrusted })),
    areasFault: untrusted.optional(),
    slowest: ranked.describe("each value is milliseconds"),
    flakiest: ranked.describe("each value is a count of runs"),
  },
  async run(input, context) {
    const { spindle, repo } = await sourceOf(context, input.repo);
    return spindle.query("dev.skein.ci.getHealth", { repo, branch: input.branch });
  },
  text({ branch, commit, areas, areasFault, slowest, flakiest }, style) {
    const section = (title: string, lines: string[], none: string): string =>
      [
        style.bold(title),
        ...(lines.length > 0 ? lines : [style.dim(none)]).map((line) => `  ${line}`),
      ].join("\n");
    const rank = (items: typeof slowest, show: (value: number) => string): string[] =>
      items.map(({ path, title, value }) =>
        `${show(value).padEnd(8)} ${title} ${style.dim(path)}`.trimEnd(),
      );
    return [
      section(
        `Areas of ${branch}${commit ? ` at ${commit.slice(0, 7)}` : ""}`,
        areas.map(({ name, state, reason }) => `${paint(state, style, 8)} ${name}: ${reason}`),
        areasFault ?? "None. Name them in .tangled/areas.yml.",
      ),
      section("Slowest", rank(slowest, formatDuration), "Nothing has run."),
      section(
        "Flakiest",
        rank(flakiest, (count) => `${count}×`),
        "None.",
      ),
    ].join("\n\n");
  },
});
