import { quoted, type Report } from "../diagnostics.ts";
import {
  described,
  duration,
  type Field,
  filled,
  isFlag,
  listOf,
  refined,
  section,
  text,
  wrongKind,
} from "../fields.ts";
import { MAX_SERVICES } from "../limits.ts";
import { isEnabled } from "../nixos/options.ts";
import { type Postgresql, postgresql } from "../nixos/postgresql.ts";
import { redis, type RedisServer } from "../nixos/redis.ts";
import { advise, CONDITION_KEYS, ORDER_KEYS } from "../unknown-keys.ts";
import type { Value } from "../yaml-tree.ts";
import { image, isNixos, user } from "./container.ts";
import { dependencies } from "./dependencies.ts";
import { environment, literalText, type Variables } from "./environment.ts";

export const DEFAULT_READY_TIMEOUT_MS = 60_000;

/** A service is a program, such as a database, that runs beside a workflow's steps. */
export interface Service {
  name: string;
  /**
   * This is an OCI image. With neither this nor `packages`, the service runs on the workflow's
   * image.
   */
  image?: string;
  /** These packages from nixpkgs make the service an image of its own. */
  packages?: string[];
  /**
   * This is a script, or arguments for the image's entry point. It is absent for the image's own
   * command.
   */
  command?: string | string[];
  /** This is a script that is run in the service's container until it exits with 0. */
  ready?: string;
  /** This says how long it may take to get ready. */
  readyTimeoutMs: number;
  environment: Variables;
  user?: string;
}

/** These are a workflow's services, in both forms that a manifest can give them. */
export interface Services {
  /** These are the services that are given in Skein's form. */
  services: Service[];
  /** These are the services that are given as NixOS options. */
  nixos: { postgresql?: Postgresql; redis: RedisServer[] };
}

const args = listOf(text);
const command: Field<string | string[]> = {
  schema: args.schema,
  read: (value, name, report) =>
    (value.kind === "list" ? args : literalText).read(value, name, report),
};

const keys = section(
  {
    command: described("A script that stays in the foreground, or an image's arguments.", command),
    ready: described(
      "A script that exits with 0 once the service answers.",
      filled(literalText, "warn", "so nothing waits for the service"),
    ),
    timeout: described("How long it may take to get ready. The default is 60s.", duration),
    environment,
    user: described("Who runs it: a name or a number, with an optional :GROUP.", user),
    dependencies: described("Packages from nixpkgs, for an image of its own.", dependencies),
    image: described("An OCI image.", image),
  },
  {
    env: "use `environment`",
    variables: "use `environment`",
    ...advise("ports port expose alias", "a service answers on `localhost`, at its own port"),
    ...advise("healthcheck options", "put a command that tests the service under `ready`"),
    volumes: "a service shares /tmp with the steps",
    entrypoint: "a `command` that is text runs in place of the image's entry point",
    credentials: "the spindle's operator gives the credentials for a registry",
  },
  {
    refused: {
      ...advise(
        `when profiles ${CONDITION_KEYS} branch event tag paths`,
        "a service runs whenever its workflow does; give the workflow a `when`",
      ),
      ...advise(
        `needs ${ORDER_KEYS}`,
        "services start in the order written, each once the last is `ready`",
      ),
      ...advise("network networks network_mode runs_on", "put it at the top of the workflow"),
      ...advise("enable enabled disabled", "remove the service, or its `command` and `image`"),
      ...advise("run_as uid", "use `user`"),
    },
    guarded: ["user", "ready"],
  },
);

const longService = refined(keys, (given, line, report): Omit<Service, "name"> | undefined => {
  const { command: run, ready, keyLines } = given;
  const name = given.image && !isNixos(given.image) ? given.image : undefined;
  const { packages = [], flakes = [] } = given.dependencies ?? {};
  const refuse = (key: string, message: string): undefined =>
    report.error(keyLines[key] ?? line, message);
  if ("image" in given && !given.image) return undefined;
  if (name && packages.length > 0)
    return refuse("dependencies", "a service has `image` or `dependencies`, not both");
  if (flakes.length > 0)
    return refuse("dependencies", "a service takes packages only from nixpkgs; or use `image`");
  if (!name && Array.isArray(run))
    return refuse("command", "a list is arguments for an `image`; write this `command` as text");
  if (typeof run === "string" ? run.trim() === "" : !name)
    return refuse("command", "a service needs a `command` or an `image`");
  return {
    image: name,
    packages: packages.length > 0 ? packages : undefined,
    command: run,
    ready,
    readyTimeoutMs: given.timeout ?? DEFAULT_READY_TIMEOUT_MS,
    environment: given.environment ?? {},
    user: given.user,
  };
});

/** An image's name alone stands for `image: NAME`. */
function readService(value: Value, name: string, report: Report): Service | undefined {
  const entries = new Map([["image", { keyLine: value.line, value }]]);
  const long: Value = value.kind === "text" ? { kind: "map", line: value.line, entries } : value;
  const read = longService.read(long, name, report);
  return read && { name, ...read };
}

function isNixosForm(name: string, value: Value): boolean {
  if (value.kind !== "map") return isFlag(value);
  const has = (key: string): boolean => value.entries.has(key);
  if (["command", "image", "dependencies", "ready"].some(has)) return false;
  return has("enable") || name === "postgresql" || name === "redis" || isEnabled(value);
}

export const services: Field<Services> = {
  schema: {
    type: "object",
    properties: {
      postgresql: { anyOf: [longService.schema, postgresql.schema, image.schema] },
      redis: { anyOf: [longService.schema, redis.schema, image.schema] },
    },
    additionalProperties: { anyOf: [longService.schema, image.schema] },
  },
  read(value, key, report) {
    if (value.kind === "list" && value.items.length === 0) return undefined;
    if (value.kind !== "map")
      return wrongKind(value, key, "a map, such as `db: {image: postgres:17}`", report);
    const read: Services = { services: [], nixos: { redis: [] } };
    for (const [name, { keyLine, value: given }] of value.entries) {
      if (!/^[A-Za-z\d][\w.-]{0,62}$/.test(name)) {
        report.error(
          keyLine,
          `${quoted(name)} cannot name a service; use up to 63 letters and digits`,
        );
      } else if (/^(postgresql|redis)\./.test(name) && isFlag(given)) {
        const [service, option] = name.split(".");
        report.error(keyLine, `YAML does not nest at dots; put \`${option}\` under \`${service}\``);
      } else if (given.kind === "empty") {
        report.error(keyLine, `the service ${quoted(name)} needs a \`command\` or an \`image\``);
      } else if (!isNixosForm(name, given)) {
        const service = readService(given, name, report);
        if (service) read.services.push(service);
      } else if (name === "postgresql") {
        read.nixos.postgresql = postgresql.read(given, name, report);
      } else if (name === "redis") {
        read.nixos.redis = redis.read(given, name, report) ?? [];
      } else if (isEnabled(given)) {
        report.containerLimit(
          keyLine,
          `the NixOS service ${quoted(`services.${name}`)} cannot run in containers, where only \`postgresql\` and \`redis\` can; give it a \`command\` or an \`image\``,
        );
      }
    }
    const { nixos } = read;
    const names = [...read.services, ...nixos.redis].map(({ name }) => name);
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    if (twice) return report.error(value.line, `the service ${quoted(twice)} is named twice`);
    if (names.length + (nixos.postgresql ? 1 : 0) <= MAX_SERVICES) return read;
    return report.error(value.line, `a workflow has at most ${MAX_SERVICES} services`);
  },
};
