import type { ServerKind } from "@skein/forge/access/servers";
import { CliError } from "../errors.ts";
import type { Forge } from "../forge/forge.ts";

/** Those that the account has registered, or that the appview knows it to be a member of. */
export async function usableHosts(forge: Forge, kind: ServerKind): Promise<string[]> {
  const session = await forge.session();
  const known = await forge
    .appview()
    .then((appview) => appview.query("dev.skein.appview.listServers", { kind }))
    .catch(() => undefined);
  if (!known) return (await session.list(`sh.tangled.${kind}`)).map(({ rkey }) => rkey);
  return [
    ...new Set(known.servers.filter(({ health }) => health === "verified").map(({ host }) => host)),
  ];
}

/** The flag, the setting, or the only one that the account can use. */
export async function serverHost(
  forge: Forge,
  kind: ServerKind,
  named: string | undefined,
  flag = `--${kind}`,
): Promise<string> {
  const chosen = named ?? forge.settings[kind];
  if (chosen) return chosen;
  const hosts = await usableHosts(forge, kind);
  if (hosts[0] && hosts.length === 1) return hosts[0];
  throw new CliError("InvalidInput", `${flag} is required`, {
    hint:
      hosts.length > 0
        ? `Yours are ${hosts.join(", ")}.`
        : `Register one with skein ${kind} register, or ask an owner to add you.`,
  });
}
