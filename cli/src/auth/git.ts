// Pushing over HTTPS: git asks this helper, which gets a short-lived token from the knot.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { git } from "@skein/git/run";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { host } from "../fields.ts";
import { shellQuote } from "../repo/git.ts";
import { serverHost } from "../servers/choose.ts";

const TOKEN_LIFETIME_S = 10 * 60;

export const setupGit = defineChange({
  name: "auth setup-git",
  summary: "have git sign in through skein for a knot's HTTPS remotes",
  terminalOnly: true,
  input: { knot: host.optional().describe("the knot (default: yours)") },
  output: { knot: z.string() },
  async plan(input, context) {
    const forge = await context.forge();
    const knot = forge.origin(await serverHost(forge, "knot", input.knot));
    const key = `credential.${knot}.helper`;
    const program = join(realpathSync(process.argv[1] ?? ""), "../../bin/skein");
    const helper = `!${shellQuote(program)} auth git-credential`;
    return {
      action: `set ${key} in your git settings`,
      details: { helper },
      async apply() {
        // An empty helper puts the earlier ones aside, so that none stores the token.
        await git(["config", "--global", "--replace-all", key, ""], { asUser: true });
        await git(["config", "--global", "--add", key, helper], { asUser: true });
        return { knot };
      },
    };
  },
  text: ({ knot }) => `Git now signs in to ${knot} through skein.`,
});

export const gitCredential = defineChange({
  name: "auth git-credential",
  summary: "answer git's request for a password, with a new token",
  terminalOnly: true,
  args: ["operation"],
  input: { operation: z.string().describe("what git asks for: only get has an answer") },
  output: { password: z.string().optional() },
  async plan({ operation }, context) {
    const request = String(await context.read("-"));
    const field = (name: string): string =>
      new RegExp(`^${name}=(.*)$`, "m").exec(request)?.[1] ?? "";
    const forge = await context.forge();
    const isWanted =
      operation === "get" && forge.origin(field("host")).startsWith(`${field("protocol")}:`);
    return {
      action: isWanted ? `create a token on ${field("host")}` : "do nothing",
      async apply() {
        if (!isWanted) return {};
        await forge.session();
        const knot = await forge.knot(field("host"));
        const { secret } = await knot.procedure("dev.skein.token.create", {
          name: "git, through skein",
          scope: "write",
          expiresInSeconds: TOKEN_LIFETIME_S,
        });
        return { password: secret };
      },
    };
  },
  text: ({ password }) => (password ? `username=skein\npassword=${password}` : ""),
});
