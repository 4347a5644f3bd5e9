import { openMethod, ownerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { VERSION } from "@skein/runtime/version";
import { accessMethods } from "../access/methods.ts";
import type { KnotContext } from "../context.ts";
import { startPipelineMethod } from "../pipelines/manual.ts";
import { readMethods } from "../reads/methods.ts";
import { createRepoMethod } from "../repos/create.ts";
import { withXrpcErrors } from "./xrpc-errors.ts";

export const knotMethods: XrpcMethod<KnotContext>[] = [
  ownerMethod,
  openMethod("sh.tangled.knot.version", async () => ({ version: `skein ${VERSION}` })),
  openMethod("dev.skein.knot.describe", async ({ config }) => ({ sshUrl: config.sshUrl })),
  createRepoMethod,
  ...[...accessMethods].map(withXrpcErrors),
  withXrpcErrors(startPipelineMethod),
  ...readMethods,
];
