import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { pullQueries } from "../pulls/api.ts";
import { webhookMethods } from "../webhooks/methods.ts";
import { artifactQueries } from "./artifacts.ts";
import { issueQueries } from "./issues.ts";
import { peopleQueries } from "./people.ts";
import { repoQueries } from "./repos.ts";
import { revisionQuery } from "./revisions.ts";
import { settingsQueries } from "./settings.ts";

export const appviewMethods: XrpcMethod<AppviewContext>[] = [
  revisionQuery,
  ...webhookMethods,
  ...artifactQueries,
  ...settingsQueries,
  ...repoQueries,
  ...issueQueries,
  ...pullQueries,
  ...peopleQueries,
];
