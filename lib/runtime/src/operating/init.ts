import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../errors.ts";
import { writeFileAtomically } from "../files.ts";
import type { ListenAddress } from "../settings.ts";
import type { ServiceDefinition, InitChoices } from "./service-definition.ts";

/** The bundles are in dist/. */
const PACKAGE_ROOT = resolve(import.meta.dirname, "..");
/** What systemd, Compose and a shell all read alike, with no quotes. */
const PLAIN = /^[\w@%+=:,./-]*$/;

/** These are the flags of a service's `init` command. */
export interface InitOptions extends InitChoices {
  config?: string;
  set: string[];
}

/** Writes the settings and a systemd unit, and returns the steps that are left. */
export async function init(service: ServiceDefinition, options: InitOptions): Promise<string> {
  const { name, user } = service;
  const dir = resolve(options.dir);
  const path = resolve(
    options.config ?? (process.getuid?.() === 0 ? `/etc/skein/${name}.env` : `${name}.env`),
  );
  const unitPath = join(dirname(path), `skein-${name}.service`);
  for (const each of [path, unitPath])
    if (existsSync(each))
      throw new UserError(`${each} already exists; edit it, or name another place with --config`);
  const odd = [dir, path, PACKAGE_ROOT].find((each) => !/^[\w./@+-]+$/.test(each));
  if (odd)
    throw new UserError(
      `a unit cannot name "${odd}"; choose a path with no spaces or special characters`,
    );

  const given = Object.fromEntries(options.set.map(splitSetting));
  const hostname = options.hostname.toLowerCase().replace(/^https?:\/\/|\/+$/g, "");
  const settings = {
    ...(await service.firstSettings({ ...options, hostname, dir }, given)),
    ...given,
  };
  const config = service.readConfig(settings) as { dbPath: string; listen: ListenAddress };
  const lines = Object.entries(settings).map(
    ([key, value]) => `${key}=${PLAIN.test(value) ? value : `'${value}'`}\n`,
  );
  const unit = (await readFile(join(PACKAGE_ROOT, "deploy", `skein-${name}.service`), "utf8"))
    .replaceAll(`/etc/skein/${name}.env`, path)
    .replaceAll(`/var/lib/skein-${name}`, dir)
    .replaceAll("/opt/skein", PACKAGE_ROOT);
  await writeFileAtomically(
    path,
    `# Every setting is in ${PACKAGE_ROOT}/docs/settings.md\n${lines.join("")}`,
  );
  await writeFileAtomically(unitPath, unit, 0o644);

  const steps = [
    `Give it an account and a folder, as root:\n  id ${user} || useradd --system --home-dir ${dir} --shell /bin/sh ${user}\n  install -d -m 700 -o ${user} ${dir}\n  chown ${user} ${path}`,
    `Start it:\n  systemctl enable --now ${unitPath}`,
    `Point ${hostname} at this machine, and serve it over HTTPS. With Caddy, add this to the Caddyfile and reload:\n  ${hostname} {\n    reverse_proxy ${config.listen.host}:${config.listen.port}\n  }`,
    ...service.lastSteps(config),
    `Check it:\n  sudo -u ${user} ${PACKAGE_ROOT}/bin/${name} doctor --config ${path}`,
  ];
  const numbered = steps.map((step, index) => `${index + 1}. ${step.replaceAll("\n", "\n   ")}`);
  return `Wrote ${path} and ${unitPath}.\n\n${numbered.join("\n")}`;
}

function splitSetting(text: string): [string, string] {
  const [, name, value] = /^([A-Z][A-Z\d_]*)=([^'\n]*)$/.exec(text) ?? [];
  if (!name || value === undefined)
    throw new UserError("--set takes NAME=VALUE, on one line and with no single quote");
  return [name, value];
}
