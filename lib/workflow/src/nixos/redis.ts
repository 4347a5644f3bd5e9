// NixOS's `services.redis`, as scripts for containers.
import { posix } from "node:path";
import { quoted, type Report } from "../diagnostics.ts";
import {
  described,
  type Field,
  flag,
  listOf,
  mapOf,
  refined,
  type Section,
  wholeNumber,
} from "../fields.ts";
import type { PlanService } from "../plan.ts";
import { nixPackage, oneLine, options, port, settings, shellWord, switchable } from "./options.ts";

/** This is one Redis server that a workflow asks for with NixOS options. */
export interface RedisServer {
  /** This is `redis`, or `redis-NAME`. */
  name: string;
  package: string;
  socket: string;
  password?: string;
  /** Lines for redis.conf. */
  config: string[];
}

const socket = refined(oneLine, (path, line, report) =>
  /^\/run\/\w[\w.-]*\/\w[\w.-]*$/.test(path)
    ? path
    : report.containerLimit(
        line,
        `in containers a socket is in a folder of /run, not at ${quoted(path)}`,
      ),
);

const SERVER = {
  enable: flag,
  port: described("The default is 6379, and for a named server none.", port),
  bind: oneLine,
  unixSocket: socket,
  unixSocketPerm: described("Any step may use the socket either way.", wholeNumber),
  openFirewall: described("The server answers on localhost either way.", flag),
  requirePass: oneLine,
  databases: wholeNumber,
  maxclients: wholeNumber,
  appendOnly: flag,
  logLevel: oneLine,
  save: described("Pairs of seconds and changes.", listOf(listOf(wholeNumber))),
  settings: settings(
    listOf(oneLine),
    /^(daemonize|supervised|dir|unixsocket\w*|include|pidfile)$/i,
  ),
};

function redisString(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&")}"`;
}

/** Returns nothing if it is not enabled. */
function serverOf(
  suffix: string,
  given: Section<typeof SERVER>,
  report: Report,
): Omit<RedisServer, "package">[] {
  const name = suffix ? `redis-${suffix}` : "redis";
  if (!("enable" in given))
    report.warn(given.line, `${quoted(name)} does not run without \`enable: true\``);
  if (!given.enable) return [];
  const { requirepass, ...others } = given.settings ?? {};
  const password = given.requirePass ?? requirepass?.[0];
  const path = given.unixSocket ?? `/run/${name}/redis.sock`;
  const asWord = (value: unknown): string =>
    `${value}`.replace(/^true$/, "yes").replace(/^false$/, "no");
  const lines = {
    port: given.port ?? (suffix ? 0 : 6379),
    bind: given.bind ?? "127.0.0.1 -::1",
    unixsocket: path,
    unixsocketperm: 777,
    requirepass: password && redisString(password),
    databases: given.databases,
    maxclients: given.maxclients,
    appendonly: given.appendOnly,
    loglevel: given.logLevel,
    save: given.save && (given.save.flat().join(" ") || '""'),
    ...others,
  };
  const config = Object.entries(lines).flatMap(([key, values]) =>
    [values ?? []].flat().map((value) => `${key} ${asWord(value) || '""'}`),
  );
  return [{ name, socket: path, password, config }];
}

const keys = options("services.redis", {
  ...SERVER,
  package: described("Such as valkey.", nixPackage),
  vmOverCommit: described("Has no effect in a container.", flag),
  servers: mapOf(
    "`name: options`",
    (name) => (/^[\w-]{0,40}$/.test(name) ? undefined : "cannot name a server"),
    switchable(options("services.redis.servers.NAME", SERVER)),
  ),
});

export const redis: Field<RedisServer[]> = switchable(
  refined(keys, (given, _, report) =>
    [
      ...(given.servers && !("enable" in given) ? [] : serverOf("", given, report)),
      ...Object.entries(given.servers ?? {}).flatMap(([name, each]) =>
        serverOf(name, each, report),
      ),
    ].map((server) => ({ ...server, package: given.package ?? "redis" })),
  ),
);

export function redisService(server: RedisServer, readyTimeoutMs: number): PlanService {
  const { name, socket: path, password, config } = server;
  return {
    name,
    packages: [server.package],
    command: `set -e
cd "$(mktemp -d "$HOME/redis.XXXXXX")"
printf '%s\\n' "$SKEIN_REDIS_CONFIG" >redis.conf
exec redis-server ./redis.conf`,
    // The client exits with 0 also when the answer is an error.
    ready: `${password ? "" : "unset REDISCLI_AUTH; "}[ "$(redis-cli -s ${shellWord(path)} ping)" = PONG ]`,
    readyTimeoutMs,
    environment: {
      SKEIN_REDIS_CONFIG: config.join("\n"),
      ...(password && { REDISCLI_AUTH: password }),
    },
    user: "redis",
    sharedFolders: [posix.dirname(path)],
  };
}
