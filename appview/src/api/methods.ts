// A released path. Each feature now lists its own methods.
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import { type AppviewContext, features } from "../context.ts";
import { revisionQuery } from "../records/revisions.ts";

export const appviewMethods: XrpcMethod<AppviewContext>[] = [
  revisionQuery,
  ...features.flatMap(({ methods = [] }) => methods),
];
