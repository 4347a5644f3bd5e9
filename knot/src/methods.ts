import { type XrpcMethod, ownerMethod, openMethod } from "@skein/atproto/xrpc/method";
import { accessMethods } from "./access/methods.ts";
import { type KnotContext, features } from "./context.ts";
import { withXrpcErrors } from "./http/xrpc-errors.ts";

const coreMethods: XrpcMethod<KnotContext>[] = [
  ownerMethod,
  openMethod("dev.skein.knot.describe", async ({ config }) => ({ sshUrl: config.sshUrl })),
  ...accessMethods,
];

export const knotMethods: XrpcMethod<KnotContext>[] = [
  ...coreMethods,
  ...features.flatMap(({ methods = [] }) => methods),
].map(withXrpcErrors);
