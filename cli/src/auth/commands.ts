import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, defineQuery } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { account, httpOrigin } from "../fields.ts";
import { Forge } from "../forge/forge.ts";
import { decodeText } from "../terminal/decode.ts";
import { gitCredential, setupGit } from "./git.ts";
import { type Login, readLogin, saveLogin } from "../forge/sign-in/login-file.ts";
import { createSession, findPds, revokePassword } from "../forge/sign-in/password.ts";
import { forgetTokens, keepTokens, tokenFile } from "../forge/sign-in/vault.ts";

const login = defineChange({
  name: "auth login",
  summary: "sign in, in the browser or with an app password",
  terminalOnly: true,
  args: ["handle"],
  input: {
    handle: account.describe("your handle or DID"),
    withPassword: z
      .boolean()
      .optional()
      .describe("use an app password, from a prompt or from stdin"),
    web: z
      .boolean()
      .optional()
      .meta({ description: "use the browser, as is the default on a terminal", short: "w" }),
    pds: httpOrigin.optional().describe("your PDS (default: the one that your DID names)"),
  },
  output: { did: z.string(), handle: z.string(), store: z.enum(["keychain", "file"]) },
  async plan({ handle: typed, withPassword, web, pds: namedPds }, context) {
    if (withPassword ? web : !web && !context.ask)
      throw new CliError("InvalidInput", "give one of --with-password and --web");
    const identifier = typed.replace(/^@/, "");
    const forge = await forgeForLogin(context, identifier, namedPds);
    return {
      action: `sign in as ${identifier} ${withPassword ? "with an app password" : "in the browser"}`,
      async apply() {
        const { tokens, ...who } = await (withPassword ? byPassword : byBrowser)(
          forge,
          identifier,
          context,
        );
        await endLogin(forge, await readLogin());
        const store = await keepTokens(who.did, tokens);
        const { appview, plc, handle_resolver, knot, spindle } = forge.settings;
        const settings = {
          appview,
          plc,
          handle_resolver,
          knot,
          spindle,
          pds: who.pds,
          dev: forge.dev,
        };
        await saveLogin({
          ...who,
          store,
          settings,
          method: withPassword ? "password" : "oauth",
          localOwner: forge.setup.local?.ownerDid,
        });
        if (store === "file")
          context.note(
            `There is no keychain here, so the session is in ${tokenFile()}, which only you can read.`,
          );
        if (!appview)
          context.note(
            "No appview is set, and lists need one: sign in with --appview URL, or set SKEIN_APPVIEW.",
          );
        return { ...who, store };
      },
    };
  },
  text: ({ handle }) => `Signed in as ${handle}.`,
});

/** An earlier sign-in's PDS, or one that a file in this folder names, must not get the password. */
async function forgeForLogin(
  context: Context,
  identifier: string,
  pds: string | undefined,
): Promise<Forge> {
  const { setup, note } = await context.forge();
  const settings = {
    ...(setup.credentials?.source === "login" && { appview: setup.settings.appview }),
    ...setup.chosen,
    ...(pds && { pds }),
  };
  return new Forge(
    { ...setup, settings, credentials: { source: "environment", identifier, password: "" } },
    note,
  );
}

type SignedIn = Pick<Login, "did" | "handle" | "pds"> & { tokens: object };

async function byPassword(forge: Forge, identifier: string, context: Context): Promise<SignedIn> {
  const pds = await findPds(forge, identifier);
  const typed = context.ask
    ? await context.ask(`App password for ${pds}:`, { hidden: true })
    : await decodeText(await context.read("-"), "stdin");
  if (!typed.trim()) throw new CliError("InvalidInput", "the password is empty");
  const { did, handle, accessJwt, refreshJwt } = await createSession(pds, identifier, typed.trim());
  return { did, handle, pds, tokens: { accessJwt, refreshJwt } };
}

async function byBrowser(forge: Forge, identifier: string, context: Context): Promise<SignedIn> {
  const did = await forge.account(identifier);
  const handle = await (await forge.identity()).displayName(did);
  return {
    did,
    handle,
    ...(await (await import("../forge/sign-in/oauth.ts")).authorize(forge, did, context.signal)),
  };
}

/** The tokens leave this machine even if the PDS cannot be told. */
async function endLogin({ setup, note }: Forge, saved: Login | undefined): Promise<void> {
  if (!saved) return;
  const forge = new Forge(
    { ...setup, settings: saved.settings, credentials: { source: "login", ...saved } },
    note,
  );
  const revoking =
    saved.method === "oauth"
      ? (await import("../forge/sign-in/oauth.ts")).revokeOauth(forge, saved)
      : revokePassword(saved);
  await revoking.catch((error: unknown) =>
    note(`The PDS did not end the session of ${saved.handle}: ${describeError(error)}`),
  );
  await forgetTokens(saved).catch((error: unknown) =>
    note(`The ${saved.store} kept its tokens: ${describeError(error)}`),
  );
  await saveLogin(undefined);
}

const logout = defineChange({
  name: "auth logout",
  summary: "end the session, and forget it",
  terminalOnly: true,
  input: {},
  output: { handle: z.string() },
  async plan(_input, context) {
    const saved = await readLogin();
    if (!saved) throw new CliError("NotSignedIn", "there is no saved sign-in");
    const forge = await context.forge();
    return {
      action: `sign out ${saved.handle}`,
      apply: () => endLogin(forge, saved).then(() => ({ handle: saved.handle })),
    };
  },
  text: ({ handle }) => `Signed out ${handle}.`,
});

const status = defineQuery({
  name: "auth status",
  summary: "say who is signed in, after checking with the PDS",
  input: {},
  output: {
    handle: z.string(),
    did: z.string(),
    pds: z.string(),
    source: z.enum(["environment", "network", "keychain", "file"]),
    method: z.enum(["password", "oauth"]),
    appview: z.string().optional(),
  },
  async run(_input, context) {
    const forge = await context.forge();
    const { pds } = await forge.session();
    const { did, handle } = await pds.query("com.atproto.server.getSession", {});
    const { credentials } = forge.setup;
    const how =
      credentials?.source === "login"
        ? { source: credentials.store, method: credentials.method }
        : { source: credentials?.source ?? "environment", method: "password" as const };
    return { handle, did, pds: pds.origin, ...how, appview: forge.settings.appview };
  },
});

export const commands = [login, logout, status, setupGit, gitCredential];
