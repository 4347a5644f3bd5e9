import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { createWebhookMethod } from "../webhooks/create.ts";
import { issueQueries } from "./issues.ts";
import { peopleQueries } from "./people.ts";
import { repoQueries } from "./repos.ts";

export const appviewMethods: XrpcMethod<AppviewContext>[] = [
  createWebhookMethod,
  ...repoQueries,
  ...issueQueries,
  ...peopleQueries,
];
