import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { KnotContext } from "../context.ts";
import { logMethod } from "./log.ts";
import { treeMethod } from "./tree.ts";

export const readMethods: XrpcMethod<KnotContext>[] = [logMethod, treeMethod];
