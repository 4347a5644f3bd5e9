import { openMethod, ownerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { accessMethods } from "../access/methods.ts";
import type { KnotContext } from "../context.ts";
import { didMethods } from "../dids/methods.ts";
import { listAreasMethod } from "../pipelines/areas.ts";
import { listDiagnosticsMethod } from "../pipelines/diagnostics.ts";
import { listWorkflowsMethod, startPipelineMethod } from "../pipelines/manual.ts";
import { pullMethods } from "../pulls/methods.ts";
import { readMethods } from "../reads/methods.ts";
import { forkMethods } from "../forks/methods.ts";
import { mergeMethods } from "../merge/methods.ts";
import { mirrorMethods } from "../mirrors/methods.ts";
import { createMethods } from "../repos/create.ts";
import { deleteRepoMethod } from "../repos/delete.ts";
import { renameMethod } from "../repos/rename.ts";
import { settingsMethods } from "../repos/settings.ts";
import { tokenMethods } from "../tokens/methods.ts";
import { withXrpcErrors } from "./xrpc-errors.ts";

export const knotMethods: XrpcMethod<KnotContext>[] = [
  ownerMethod,
  openMethod("dev.skein.knot.describe", async ({ config }) => ({ sshUrl: config.sshUrl })),
  ...[startPipelineMethod, listWorkflowsMethod, listDiagnosticsMethod, listAreasMethod].map(
    withXrpcErrors,
  ),
  ...[
    ...createMethods,
    deleteRepoMethod,
    renameMethod,
    ...settingsMethods,
    ...forkMethods,
    ...mergeMethods,
    ...pullMethods,
    ...mirrorMethods,
    ...tokenMethods,
    ...accessMethods,
    ...didMethods,
  ].map(withXrpcErrors),
  ...readMethods,
];
