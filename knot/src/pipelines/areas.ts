import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { readBlobHead, walkFiles } from "@skein/git/files";
import { findEntry } from "@skein/git/objects";
import { headRef, resolveCommit } from "@skein/git/refs";
import { AREAS_FILE, parseAreas } from "@skein/workflow/areas";
import { compileWorkflows } from "@skein/workflow/compile";
import { fingerprints } from "@skein/workflow/fingerprints";
import { MAX_MANIFEST_BYTES } from "@skein/workflow/limits";
import { shortRef } from "@skein/workflow/trigger";
import { locateRepo } from "../access/locate.ts";
import type { PipelineContext } from "./context.ts";
import { readWorkflowFiles } from "./workflow-files.ts";

const WALK_TIMEOUT_MS = 8000;

/** Lists a branch's areas as they are now, for a spindle to compare with what it has checked. */
export const listAreasMethod: XrpcMethod<PipelineContext> = viewerMethod(
  "dev.skein.pipeline.listAreas",
  async (context, { input, caller }) => {
    const { folder } = await locateRepo(context, input.repo, caller);
    const ref = input.branch ? `refs/heads/${input.branch}` : await headRef(folder);
    const branch = shortRef(ref)?.name ?? "";
    const commit = /[~^]/.test(ref) ? undefined : await resolveCommit(folder, ref);
    if (!commit && input.branch)
      throw new XrpcError(404, "RefNotFound", `there is no branch named ${branch}`);
    const file = commit ? await findEntry(folder, commit, AREAS_FILE) : undefined;
    if (!commit || file?.type !== "blob") return { branch, commit, areas: [] };

    const { areas, fault } = parseAreas(await readBlobHead(folder, file, MAX_MANIFEST_BYTES + 1));
    const sums = await fingerprints(
      walkFiles(folder, commit, WALK_TIMEOUT_MS),
      areas.map(({ paths }) => paths),
    );
    const workflows = compileWorkflows(await readWorkflowFiles(folder, commit), {
      kind: "push",
      ref,
    }).flatMap(({ variants }) => variants);
    return {
      branch,
      commit,
      fault,
      areas: areas.map((area, index) => ({
        ...area,
        fingerprint: sums[index] ?? "",
        observers: workflows
          .filter(({ manifest }) => manifest.observes.includes(area.name))
          .map(({ name }) => name),
      })),
    };
  },
);
