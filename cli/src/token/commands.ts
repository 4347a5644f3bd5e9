import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { parseDuration } from "@skein/runtime/duration";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { host, identifier } from "../fields.ts";
import { serverHost } from "../servers/choose.ts";

const LONGEST_MS = 366 * 86_400_000;

const knot = host.optional().describe("the knot (default: yours)");
const output = {
  id: z.string(),
  name: z.string(),
  scope: z.enum(["read", "write"]),
  repo: z.string().optional(),
  createdAt: z.string(),
  expiresAt: z.string(),
};

async function knotOf(context: Context, named: string | undefined): Promise<XrpcClient> {
  const forge = await context.forge();
  await forge.session();
  return forge.knot(await serverHost(forge, "knot", named));
}

const create = defineChange({
  name: "token create",
  summary: "make a password for git over HTTPS, and print it once",
  args: ["name"],
  input: {
    name: z.string().trim().min(1).max(100).describe("what it is for"),
    scope: z.enum(["read", "write"]).default("read").describe("what it may do"),
    expires: z
      .string()
      .default("30d")
      .meta({ description: "how long it lasts", placeholder: "duration" }),
    repo: identifier
      .optional()
      .meta({ description: "limit it to one repository", short: "R", placeholder: "owner/name" }),
    knot,
  },
  output: { ...output, secret: z.string() },
  async plan({ name, scope, expires, ...input }, context) {
    const ms = parseDuration(expires) ?? 0;
    if (ms < 1000 || ms > LONGEST_MS)
      throw new CliError(
        "InvalidInput",
        "--expires must be a duration from 1s to 366d, such as 12h",
      );
    const repo = input.repo ? await (await context.forge()).repo(input.repo) : undefined;
    const client = await knotOf(context, repo?.knot ?? input.knot);
    return {
      action: `create a ${scope} token on ${client.origin}`,
      details: { name, expires, repo: repo?.path },
      async apply() {
        const { token, secret } = await client.procedure("dev.skein.token.create", {
          name,
          scope,
          repo: repo?.uri,
          expiresInSeconds: Math.round(ms / 1000),
        });
        context.note("The token is shown only now.");
        return { ...token, secret };
      },
    };
  },
  text: ({ secret }) => secret,
});

const list = defineList({
  name: "token list",
  summary: "list your tokens on a knot",
  input: { knot },
  output,
  run: async (input, context) =>
    (await (await knotOf(context, input.knot)).query("dev.skein.token.list", {})).tokens,
  columns: {
    id: ({ id }) => id,
    name: ({ name }) => name,
    scope: ({ scope }) => scope,
    expires: ({ expiresAt }) => expiresAt,
  },
  empty: "You have no tokens.",
});

const revoke = defineChange({
  name: "token revoke",
  summary: "end a token",
  aliases: ["delete", "remove"],
  destructive: true,
  args: ["id"],
  input: { id: identifier.describe("the token's id"), knot },
  output,
  async plan({ id, knot: named }, context) {
    const client = await knotOf(context, named);
    const token = (await client.query("dev.skein.token.list", {})).tokens.find(
      (each) => each.id === id,
    );
    // What was typed may be the token itself.
    if (!token)
      throw new CliError("NotFound", "you have no token with that id", {
        hint: "See skein token list.",
      });
    return {
      action: `revoke the token ${token.name}`,
      apply: () => client.procedure("dev.skein.token.revoke", { id }).then(() => token),
    };
  },
  text: ({ name }) => `Revoked ${name}.`,
});

export const commands = [create, list, revoke];
