// Reads the target branch's CODEOWNERS file, and names the owners of a round's files.
import {
  CODEOWNERS_PATHS,
  decidingRules,
  MAX_CODEOWNERS_BYTES,
  type OwnerFault,
  type OwnerRule,
  parseCodeOwners,
} from "@skein/forge/pulls/code-owners";
import { downloadPatch } from "@skein/forge/pulls/patch";
import { MAX_REVIEWERS } from "@skein/forge/pulls/review-requests";
import type { PullDetails } from "@skein/forge/pulls/views";
import { filesOfPatch } from "@skein/forge/pulls/patch-files";
import { describeError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import { KnotFault, KnotReader } from "../../repos/knot.ts";
import type { RepoView } from "../../repos/lookup.ts";
import type { PullContext } from "../context.ts";

const MAX_FAULTS = 20;
const MATCHING_MS = 10_000;
const NAMES_ONLY = { fileLines: 0, lines: 0, bytes: 0 };
const ABSENT = ["FileNotFound", "PathNotFound", "RefNotFound", "RevisionNotFound"];

export type OwnerReport = NonNullable<PullDetails["codeOwners"]>;

/** What a search found. It has no report if the branch has no such file. */
export interface FoundOwners {
  dids: string[];
  report?: OwnerReport;
  /** A handle could not be looked up just now, so a later search may find more. */
  isPartial?: boolean;
}

/** Throws if the knot or the author's PDS does not answer. */
export async function findOwners(
  context: PullContext,
  repo: RepoView,
  round: { authorDid: string; patch: string; target: string },
): Promise<FoundOwners> {
  const file = await readOwnersFile(new KnotReader(context, repo, undefined), round.target);
  if (!file) return { dids: [] };
  const { path, bytes } = file;
  const unusable = (message: string): FoundOwners => ({
    dids: [],
    report: { path, faults: [{ message }], faultCount: 1 },
  });
  if (!bytes) return unusable(`It is larger than ${MAX_CODEOWNERS_BYTES / 2 ** 20} MiB.`);
  const { rules, faults } = parseCodeOwners(bytes);
  const patch = await downloadPatch(context, round.authorDid, round.patch);
  const paths = filesOfPatch(patch, NAMES_ONLY)
    .flatMap(({ oldPath, newPath, moved }) => (moved === "copy" ? newPath : [oldPath, newPath]))
    .filter(Boolean);
  const deadline = AbortSignal.timeout(MATCHING_MS);
  const deciding = await decidingRules(rules, paths, deadline).catch((error: unknown) => {
    if (!deadline.aborted) throw error;
  });
  if (!deciding) return unusable("It has too many rules to match against this round's files.");
  const resolved = await resolveOwners(context, deciding, round.authorDid);
  // These come first, since they are about this very pull.
  const all = [...resolved.faults, ...faults];
  return {
    ...resolved,
    report: { path, faults: all.slice(0, MAX_FAULTS), faultCount: all.length },
  };
}

/** It gives no bytes for a file that is too large. */
async function readOwnersFile(
  knot: KnotReader,
  branch: string,
): Promise<{ path: string; bytes?: Buffer } | undefined> {
  for (const path of CODEOWNERS_PATHS) {
    // A tag of the branch's name must not stand in for it.
    const response = await knot
      .download("sh.tangled.repo.blob", { ref: `refs/heads/${branch}`, path, raw: true })
      .catch((error: unknown) => {
        if (!(error instanceof KnotFault && ABSENT.includes(error.tag))) throw error;
      });
    if (!response) continue;
    return readBody(response, MAX_CODEOWNERS_BYTES).then(
      (bytes) => ({ path, bytes }),
      (error: unknown) => (error instanceof RangeError ? { path } : Promise.reject(error)),
    );
  }
  return undefined;
}

async function resolveOwners(
  { identity }: PullContext,
  rules: OwnerRule[],
  authorDid: string,
): Promise<{ dids: string[]; faults: OwnerFault[]; isPartial: boolean }> {
  const named = [
    ...new Map(rules.flatMap(({ owners, line }) => owners.map((name) => [name, line]))),
  ];
  const faults: OwnerFault[] = [];
  let isPartial = false;
  if (named.length > MAX_REVIEWERS)
    faults.push({
      message: `This round's files have ${named.length} owners. Only the first ${MAX_REVIEWERS} are asked.`,
    });
  const dids = await Promise.all(
    named.slice(0, MAX_REVIEWERS).map(async ([name, line]) => {
      try {
        const did = await identity.resolve(name);
        if (did && (await identity.document(did))) return did;
        faults.push({ line, message: `No account is named ${name}.` });
      } catch (error) {
        isPartial = true;
        faults.push({ line, message: `${name} could not be looked up: ${describeError(error)}` });
      }
      return [];
    }),
  );
  return { dids: [...new Set(dids.flat())].filter((did) => did !== authorDid), faults, isPartial };
}
