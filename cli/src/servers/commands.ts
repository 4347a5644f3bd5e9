import type { Session } from "@skein/atproto/session";
import {
  addMember,
  listOwnMembers,
  registerServer,
  removeMember,
  type ServerKind,
  unregisterServer,
  verificationFault,
} from "@skein/forge/access/servers";
import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { type Command, defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { account, host as hostField, person } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { toned } from "../output/words.ts";
import { serverHost } from "./choose.ts";

/** Knots and spindles are registered and shared in the same way. */
export function serverCommands(kind: ServerKind): Command[] {
  const hostArgument = hostField.describe(`the ${kind}'s host`);
  const memberInput = {
    account: account.describe("a handle or a DID"),
    host: hostField.optional().describe(`the ${kind} (default: yours)`),
  };
  const memberOutput = { ...person.shape, host: z.string() };

  async function registered(
    context: Context,
    named: string | undefined,
  ): Promise<{ forge: Forge; session: Session; host: string }> {
    const forge = await context.forge();
    const session = await forge.session();
    const host = await serverHost(forge, kind, named, "--host");
    if ((await session.list(`sh.tangled.${kind}`)).some(({ rkey }) => rkey === host))
      return { forge, session, host };
    throw new CliError("NotFound", `you have not registered the ${kind} ${host}`);
  }

  const register = defineChange({
    name: `${kind} register`,
    summary: `say that a ${kind} is yours`,
    aliases: ["add"],
    args: ["host"],
    input: { host: hostArgument },
    output: { host: z.string(), isVerified: z.boolean() },
    async plan({ host }, context) {
      const forge = await context.forge();
      const session = await forge.session();
      const trouble = await verificationFault(forge.anonymous(kind, host), kind, session.did).catch(
        (error: unknown) =>
          `${describeError(error)}. Run it with ${kind.toUpperCase()}_SERVER_OWNER=${session.did}.`,
      );
      if (trouble) context.note(`Not verified: ${trouble}`);
      return {
        action: `register the ${kind} ${host}`,
        apply: () =>
          registerServer(session, kind, host).then(() => ({ host, isVerified: !trouble })),
      };
    },
    text: ({ host, isVerified }) => `Registered ${host}${isVerified ? ", and verified it" : ""}.`,
  });

  const list = defineList({
    name: `${kind} list`,
    summary: `list the ${kind}s that you own or are a member of`,
    input: {},
    output: {
      host: z.string(),
      owner: person,
      health: z.enum(["verified", "unverified", "down"]),
      trouble: z.string().optional(),
      members: z.array(person),
    },
    async run(_input, context) {
      const forge = await context.forge();
      await forge.session();
      return (await (await forge.appview()).query("dev.skein.appview.listServers", { kind }))
        .servers;
    },
    columns: {
      host: ({ host }) => host,
      owner: ({ owner }) => owner.name,
      health: ({ health }, style) => toned(health, style),
    },
    empty: `You have no ${kind}. Register one, or ask an owner to add you.`,
  });

  const unregister = defineChange({
    name: `${kind} unregister`,
    summary: `withdraw a ${kind}, and remove its members`,
    destructive: true,
    args: ["host"],
    input: { host: hostArgument },
    output: { host: z.string() },
    async plan(input, context) {
      const { session, host } = await registered(context, input.host);
      return {
        action: `unregister ${host}, and remove its members`,
        apply: () => unregisterServer(session, kind, host).then(() => ({ host })),
      };
    },
    text: ({ host }) => `Unregistered ${host}.`,
  });

  const add = defineChange({
    name: `${kind} member add`,
    summary: `let an account use your ${kind}`,
    args: ["account"],
    input: memberInput,
    output: memberOutput,
    async plan({ account: name, host: named }, context) {
      const { forge, session, host } = await registered(context, named);
      const did = await forge.account(name);
      return {
        action: `make ${name} a member of ${host}`,
        apply: () =>
          addMember(session, kind, forge.origin(host), did).then(() => ({ did, name, host })),
      };
    },
    text: ({ name, host }) => `${name} is a member of ${host}.`,
  });

  const members = defineList({
    name: `${kind} member list`,
    summary: `list the members of your ${kind}`,
    input: { host: memberInput.host },
    output: person.shape,
    async run(input, context) {
      const { forge, session, host } = await registered(context, input.host);
      return forge.people(
        (await listOwnMembers(session, kind, host)).map(({ subject }) => subject),
      );
    },
    columns: { name: ({ name }) => name, did: ({ did }) => did },
    empty: "It has no members but you.",
  });

  const remove = defineChange({
    name: `${kind} member remove`,
    summary: `stop an account from using your ${kind}`,
    destructive: true,
    args: ["account"],
    input: memberInput,
    output: memberOutput,
    async plan({ account: name, host: named }, context) {
      const { forge, session, host } = await registered(context, named);
      const did = await forge.account(name);
      if (!(await listOwnMembers(session, kind, host)).some(({ subject }) => subject === did))
        throw new CliError("NotFound", `${name} is not a member of ${host}`);
      return {
        action: `remove ${name} from ${host}`,
        apply: () =>
          removeMember(session, kind, forge.origin(host), did).then(() => ({ did, name, host })),
      };
    },
    text: ({ name, host }) => `Removed ${name} from ${host}.`,
  });

  return [register, list, unregister, add, members, remove];
}
