// What a pipeline's event says beyond its workflows' names. Any knot may have written it.
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Finding, Pipeline } from "@skein/lexicons/types";
import { z } from "zod";
import type { PipelineRow } from "./tables.ts";

const MAX_FINDINGS = 600;
const MAX_VARIANTS = 256;

/**
 * The details are what a pipeline's event says beyond its workflows' names, checked and cut to
 * size.
 */
export interface Details {
  /**
   * This names the pull request that it ran for, and what had happened to that, such as `merged`.
   */
  pull?: { uri: string; type?: string };
  /** This says who pushed, or started it by hand. */
  actorDid?: string;
  inputs: { key: string; value: string }[];
  /** The findings are absent where the knot sent none, as an older one does. */
  findings?: Finding[];
  /** This lists each file that needs others, with those files. */
  needs: [file: string, needed: string[]][];
  /** This lists each variant of a matrix, with what sets it apart. */
  variants: [workflow: string, Variant][];
}

/** A variant is one combination of a matrix, told apart by its variables and packages. */
export interface Variant {
  variables: Record<string, string>;
  packages: string[];
}

const cut = (most: number): z.ZodType<string> =>
  z.string().transform((text) => text.slice(0, most).toWellFormed());
const name = z.string().max(400);

const eventSchema = z.object({
  pusherDid: z.string().max(300).startsWith("did:").optional().catch(undefined),
  findings: z
    .array(
      z.object({
        file: name,
        kind: z.enum(["error", "warning", "skipped"]),
        line: z.int(),
        message: cut(1000),
      }),
    )
    .optional()
    .catch(undefined),
});
const pullSchema = z.object({
  pull: z.string().max(1000),
  type: cut(20).optional().catch(undefined),
});
const workflowSchema = z.object({
  name,
  needs: z.array(name).catch([]),
  matrix: z
    .object({ variables: z.record(name, cut(200)), packages: z.array(cut(200)).max(100) })
    .optional()
    .catch(undefined),
});

export function readDetails(pipeline: Pipeline): Details {
  const { pusherDid, findings } = eventSchema.parse(pipeline);
  const workflows = pipeline.workflows
    .slice(0, MAX_VARIANTS)
    .flatMap((each) => workflowSchema.safeParse(each).data ?? []);
  const files = Map.groupBy(workflows, (each) => fileOfWorkflow(each.name));
  const pull = pullSchema.safeParse(pipeline.triggerMetadata.pullRequest).data;
  return {
    actorDid: pusherDid,
    pull: pull && { uri: pull.pull, type: pull.type },
    inputs:
      pipeline.triggerMetadata.manual?.inputs?.map(({ key, value }) => ({ key, value })) ?? [],
    findings: findings?.slice(0, MAX_FINDINGS),
    needs: [...files].flatMap(([file, own]): Details["needs"] => {
      const needed = new Set(own.flatMap(({ needs }) => needs.map(fileOfWorkflow)));
      return needed.size > 0 ? [[file, [...needed].filter((each) => files.has(each))]] : [];
    }),
    variants: workflows.flatMap(({ name: own, matrix }): Details["variants"] =>
      matrix ? [[own, matrix]] : [],
    ),
  };
}

export function detailsOf({ details }: Pick<PipelineRow, "details">): Details {
  return { inputs: [], needs: [], variants: [], ...(JSON.parse(details) as Partial<Details>) };
}
