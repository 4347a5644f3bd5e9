// A released path. Each feature now lists its own methods.
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { appviewMethods } from "./methods.ts";

export const repoQueries: XrpcMethod<AppviewContext>[] = appviewMethods.filter(({ nsid }) =>
  /\.(listRepos|getRepo|listPipelines)$/.test(nsid),
);
