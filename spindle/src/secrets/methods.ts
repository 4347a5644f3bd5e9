import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { authorizeMaintainer } from "../access/maintainers.ts";
import type { CoreContext } from "../core/context.ts";
import type { SecretState } from "./store.ts";

const MAX_SECRETS = 100;
/** Linux allows a process about 2 MiB of environment. */
const MAX_TOTAL_BYTES = 1024 * 1024;
const REFUSED = 401;

export const secretMethods: XrpcMethod<CoreContext & SecretState>[] = [
  authedMethod("sh.tangled.repo.addSecret", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED, "secret.manage");
    const { key, value } = input;
    if (!/^[A-Za-z_]\w*$/.test(key))
      throw invalidRequest(
        "a secret's name has only letters, digits and underscores, and does not start with a digit",
      );
    if (key === "HOME" || key === "PATH") throw invalidRequest(`${key} is set by the spindle`);
    if (value.includes("\0") || !value.isWellFormed())
      throw invalidRequest("a secret must be text; encode a binary file as base64");
    const others = (await context.secrets.list(repo)).filter((each) => each.key !== key);
    const bytes = Buffer.byteLength(value + others.map((each) => each.value).join(""));
    if (others.length >= MAX_SECRETS || bytes > MAX_TOTAL_BYTES)
      throw invalidRequest(`a repository has at most ${MAX_SECRETS} secrets, of 1 MiB in all`);
    await context.secrets.put(repo, {
      key,
      value,
      createdAt: new Date().toISOString(),
      createdBy: caller,
    });
  }),

  authedMethod("sh.tangled.repo.removeSecret", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED, "secret.manage");
    if (!(await context.secrets.remove(repo, input.key)))
      throw new XrpcError(404, "SecretNotFound", `${repo.name} has no secret named ${input.key}`);
  }),

  authedMethod("sh.tangled.repo.listSecrets", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED, "secret.manage");
    const secrets = await context.secrets.list(repo);
    return {
      secrets: secrets.map(({ key, createdAt, createdBy }) => ({
        repo: input.repo,
        key,
        createdAt,
        createdBy,
      })),
    };
  }),
];
