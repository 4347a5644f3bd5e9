import { isMeant } from "@skein/forge/ci/workflow-names";
import type { Defs } from "@skein/lexicons/types";
import { printableLine } from "@skein/runtime/terminal";
import { CliError } from "../errors.ts";
import { identifier } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { poll } from "../forge/poll.ts";
import { askGit, currentBranch } from "../repo/git.ts";

/** This is how long a pipeline that a knot has announced may take to reach the appview. */
const ARRIVAL_MS = 10_000;

export type Pipeline = Defs["dev.skein.appview.defs#pipeline"];

type Found = { repo: string; pipeline: Pipeline };

export const pipelineArgument = identifier
  .optional()
  .describe("its id or its page's address (default: the newest for this commit or branch)");

export async function readPipeline(
  forge: Forge,
  repo: string,
  filter: { id?: string; sha?: string; branch?: string },
): Promise<Pipeline | undefined> {
  return (await forge.read("dev.skein.appview.listPipelines", { repo, ...filter, limit: 1 }))
    .pipelines[0];
}

/**
 * Without an id, it finds in a clone the newest pipeline of its commit, or else of its branch.
 * Elsewhere, or with a named repository, it finds the newest of all. With `mustBeOfHead`, one found
 * in a clone of that repository or its fork must be this commit's, which may have been pushed a
 * moment ago: another's success would pass for it.
 */
export async function findPipeline(
  forge: Forge,
  input: { id?: string; repo?: string },
  mustBeOfHead = false,
): Promise<Found> {
  const [, page, paged] = /^(https?:\/\/.*)\/pipelines\/(\w+)/.exec(input.id ?? "") ?? [];
  const id = paged ?? input.id;
  const repo = await forge.repoPath(page ?? input.repo);
  const isHere =
    !id &&
    !forge.settings.repo &&
    (!input.repo || (mustBeOfHead && (await isCloneOf(forge, input.repo))));
  const sha = isHere ? await askGit("rev-parse", "--verify", "--quiet", "HEAD") : undefined;
  const parent = await forge.repoPath(page ?? input.repo, "upstream");
  const look = async (): Promise<Found | undefined> =>
    (await lookIn(forge, repo, { id, sha })) ??
    (sha
      ? await ofPull(forge, sha)
      : id && parent !== repo
        ? await lookIn(forge, parent, { id })
        : undefined);
  const branch = sha && !mustBeOfHead ? await currentBranch() : undefined;
  const found =
    (await poll(look, mustBeOfHead ? ARRIVAL_MS : 0)) ??
    (branch && (await lookIn(forge, repo, { branch })));
  if (found) return found;
  const which = id ? ` ${id}` : sha ? ` for commit ${sha.slice(0, 7)}` : "";
  const { notice } = await forge.read("dev.skein.appview.listPipelines", { repo, limit: 1 });
  const reasons = sha ? await whyNothingRan(forge, input.repo, sha).catch(() => []) : [];
  throw new CliError("NotFound", `${repo} has no pipeline${which}`, {
    hint: notice ?? (reasons.join("\n") || "See skein ci list."),
  });
}

/** Gives what the knot found in the commit's workflow files. Tangled's knot does not say. */
async function whyNothingRan(
  forge: Forge,
  named: string | undefined,
  commit: string,
): Promise<string[]> {
  const { uri, knot } = await forge.repo(named);
  const { diagnostics, warnings = [] } = await (
    await forge.knot(knot)
  ).query("dev.skein.pipeline.listDiagnostics", { repo: uri, commit });
  return [...warnings.map((each) => ({ ...each, kind: "warning" })), ...diagnostics].map(
    ({ file, kind, line, message }) =>
      printableLine(`${file}${kind === "skipped" ? "" : `:${line}`}: ${kind}: ${message}`),
  );
}

async function isCloneOf(forge: Forge, named: string): Promise<boolean> {
  const here = await forge.repo(undefined).catch(() => undefined);
  return (
    here !== undefined && [here.uri, here.record.source].includes((await forge.repo(named)).uri)
  );
}

async function lookIn(
  forge: Forge,
  repo: string,
  filter: Parameters<typeof readPipeline>[2],
): Promise<Found | undefined> {
  const pipeline = await readPipeline(forge, repo, filter);
  return pipeline && { repo, pipeline };
}

/** A fork's pull request runs in the parent, on a commit that its knot made from the patch. */
async function ofPull(forge: Forge, sha: string): Promise<Found | undefined> {
  const { findPull } = await import("../threads/find-pull.ts");
  const found = await findPull(forge, undefined, undefined).catch(() => undefined);
  const build = found?.builds.findLast(({ round, kept }) =>
    [found.pull.rounds[round]?.sha, kept.head].includes(sha),
  );
  const id = build?.kept.pipeline;
  if (found && build && !id && build.kept.run !== "none")
    throw new CliError(
      "NotFound",
      `the workflows of ${found.name} wait for a maintainer's approval`,
      { hint: `A maintainer starts them with skein pr approve-run ${found.pull.number}.` },
    );
  return found && id ? lookIn(forge, found.repo, { id }) : undefined;
}

/** Gives the workflows that the names mean, with or without `.yml`. No names mean all. */
export function chooseWorkflows({ workflows }: Pipeline, names: string[]): Pipeline["workflows"] {
  const unknown = names.find((name) => !workflows.some((each) => isMeant(each.name, name)));
  if (unknown)
    throw new CliError(
      "NotFound",
      `there is no workflow named ${unknown}; the choices are ${workflows.map(({ name }) => name).join(", ") || "none"}`,
    );
  return workflows.filter(
    (each) => names.length === 0 || names.some((name) => isMeant(each.name, name)),
  );
}

export function describeBroken({ findings = [] }: Pipeline, name: string): string {
  const error = findings.find(({ file, kind }) => file === name && kind === "error");
  return error ? `line ${error.line}: ${error.message}` : "its file has errors";
}

/** @deprecated Use `isFinished` of `@skein/forge/ci/status`. */
export { isFinished as isSettled } from "@skein/forge/ci/status";
