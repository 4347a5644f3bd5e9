// NixOS's `services.postgresql`, as a script for a container.
import { quoted } from "../diagnostics.ts";
import { described, type Field, flag, listOf, refined, text, wholeNumber } from "../fields.ts";
import type { PlanService } from "../plan.ts";
import { nixPackage, oneLine, options, port, settings, shellWord, switchable } from "./options.ts";

const SOCKET_FOLDER = "/run/postgresql";
const MAX_NAME_BYTES = 63;
const ROLE_FLAGS = [
  "superuser",
  "createrole",
  "createdb",
  "inherit",
  "login",
  "replication",
  "bypassrls",
] as const;

/** This is the PostgreSQL server that a workflow asks for with NixOS options. */
export interface Postgresql {
  package: string;
  port: number;
  databases: string[];
  /** Each clause is SQL, such as `CREATEDB`. */
  users: { name: string; ownsDatabase: boolean; clauses: string[] }[];
  authentication: string;
  settings: Record<string, string>;
  initdbArgs: string[];
  initialScript: string;
}

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** SQL reads it after an `E`, and so does postgresql.conf without one. */
function escaped(value: string): string {
  return `'${value.replace(/['\\]/g, "$&$&")}'`;
}

const sqlName = refined(oneLine, (name, line, report) =>
  name !== "" && Buffer.byteLength(name) <= MAX_NAME_BYTES
    ? name
    : report.error(line, `${quoted(name)} must have 1 to ${MAX_NAME_BYTES} bytes`),
);

const roleFlags = Object.fromEntries(ROLE_FLAGS.map((name) => [name, flag])) as Record<
  (typeof ROLE_FLAGS)[number],
  Field<boolean>
>;

const clauses = refined(
  options("services.postgresql.ensureUsers.ensureClauses", {
    ...roleFlags,
    password: oneLine,
    connection_limit: wholeNumber,
  }),
  (given): string[] => [
    ...ROLE_FLAGS.filter((name) => given[name] !== undefined).map((name) =>
      `${given[name] ? "" : "no"}${name}`.toUpperCase(),
    ),
    ...(given.password === undefined ? [] : [`PASSWORD E${escaped(given.password)}`]),
    ...(given.connection_limit === undefined ? [] : [`CONNECTION LIMIT ${given.connection_limit}`]),
  ],
);

const role = refined(
  options("services.postgresql.ensureUsers", {
    name: sqlName,
    ensureDBOwnership: described("Gives it the database of the same name.", flag),
    ensureClauses: clauses,
  }),
  ({ name, ensureDBOwnership = false, ensureClauses = [] }, line, report) =>
    name
      ? { name, ownsDatabase: ensureDBOwnership, clauses: ensureClauses }
      : report.error(line, "each of `ensureUsers` needs a `name`"),
);

const initialScript = refined(text, (script, line, report) =>
  /^\S*(\/\S*|\.sql)$/.test(script.trim())
    ? report.containerLimit(
        line,
        "`services.postgresql.initialScript` cannot be a file in containers; write the SQL itself",
      )
    : script,
);

const keys = options("services.postgresql", {
  enable: flag,
  package: described("Such as postgresql_17.", nixPackage),
  port,
  enableTCPIP: described("The server answers on localhost either way.", flag),
  ensureDatabases: listOf(sqlName),
  ensureUsers: listOf(role),
  authentication: described("Lines for pg_hba.conf.", text),
  settings: settings(
    refined(listOf(oneLine), (values) => values.join(", ")),
    /^(unix_socket_directories|data_directory|(hba|ident|config)_file|include\w*)$/i,
  ),
  initdbArgs: listOf(oneLine),
  initialScript: described("SQL to run first.", initialScript),
});

/** Reads PostgreSQL's options, and gives nothing if it is not enabled. */
export const postgresql: Field<Postgresql> = switchable(
  refined(keys, (given, line, report): Postgresql | undefined => {
    if (!("enable" in given)) report.warn(line, "`postgresql` does not run without `enable: true`");
    if (!given.enable) return undefined;
    const { ensureDatabases: databases = [], ensureUsers: users = [], keyLines } = given;
    const { port: setPort = `${given.port ?? 5432}`, ...others } = given.settings ?? {};
    if (!/^[1-9]\d*$/.test(setPort) || Number(setPort) > 65_535)
      return report.error(keyLines.settings ?? line, `${quoted(setPort)} is not a port`);
    const owner = users.find(({ name, ownsDatabase }) => ownsDatabase && !databases.includes(name));
    if (owner)
      return report.error(
        keyLines.ensureUsers ?? line,
        `\`ensureDBOwnership\` needs ${quoted(owner.name)} in \`ensureDatabases\``,
      );
    return {
      package: given.package ?? "postgresql",
      port: Number(setPort),
      databases,
      users,
      authentication: given.authentication ?? "",
      settings: others,
      initdbArgs: given.initdbArgs ?? [],
      initialScript: given.initialScript ?? "",
    };
  }),
);

/** The workflow's variables for its clients, such as `PGUSER`, must not steer the server's own. */
const FORGET_CLIENT_VARIABLES = 'unset "${!PG@}"';

export function postgresqlService(given: Postgresql, readyTimeoutMs: number): PlanService {
  // The first server listens where only this script looks, so nothing connects before it is set up.
  const command = `set -e
${FORGET_CLIENT_VARIABLES}
data=$(mktemp -d "$HOME/postgresql.XXXXXX")
export PGDATA=$data
create() { initdb --username=postgres --auth=trust --encoding=UTF8 --no-sync "$@" ${given.initdbArgs.map(shellWord).join(" ")} >/dev/null; }
create --locale=C.UTF-8 2>/dev/null || create --locale=C
printf '%s\\n' "$SKEIN_POSTGRESQL_SETTINGS" >>"$data/postgresql.conf"
pg_ctl start --wait --silent -o "-c listen_addresses= -k '$data'"
sql() { psql --no-psqlrc --quiet --host="$data" --port=${given.port} --username=postgres --dbname=postgres "$@"; }
printf '%s\\n' "$SKEIN_POSTGRESQL_SCRIPT" | sql
printf '%s\\n' "$SKEIN_POSTGRESQL_SETUP" | sql --set=ON_ERROR_STOP=1
pg_ctl stop --wait --silent
printf '%s\\n' "$SKEIN_POSTGRESQL_HBA" >"$data/pg_hba.conf"
exec postgres -k ${SOCKET_FOLDER}`;
  const all = { listen_addresses: "localhost", ...given.settings, port: `${given.port}` };
  return {
    name: "postgresql",
    packages: [given.package],
    command,
    ready: `${FORGET_CLIENT_VARIABLES}; pg_isready --host=${SOCKET_FOLDER} --port=${given.port} --username=postgres`,
    readyTimeoutMs,
    environment: {
      SKEIN_POSTGRESQL_SETTINGS: Object.entries(all)
        .map(([name, value]) => `${name} = ${escaped(value)}`)
        .join("\n"),
      SKEIN_POSTGRESQL_SCRIPT: given.initialScript,
      SKEIN_POSTGRESQL_SETUP: setupSql(given),
      SKEIN_POSTGRESQL_HBA: hbaOf(given.authentication),
    },
    user: "postgres",
    sharedFolders: [SOCKET_FOLDER],
  };
}

function setupSql({ databases, users }: Postgresql): string {
  const ensure = (what: string, column: string, table: string, name: string): string =>
    `SELECT format('CREATE ${what} %I', E${escaped(name)}) WHERE NOT EXISTS (SELECT FROM ${table} WHERE ${column} = E${escaped(name)}) \\gexec`;
  return [
    ...databases.map((name) => ensure("DATABASE", "datname", "pg_database", name)),
    ...users.flatMap(({ name, ownsDatabase, clauses: granted }) => [
      ensure("USER", "rolname", "pg_roles", name),
      ...(granted.length > 0 ? [`ALTER ROLE ${identifier(name)} ${granted.join(" ")};`] : []),
      ...(ownsDatabase ? [`ALTER DATABASE ${identifier(name)} OWNER TO ${identifier(name)};`] : []),
    ]),
  ].join("\n");
}

/** The workflow's lines come before NixOS's own. A step may be root, so `peer` becomes `trust`. */
function hbaOf(authentication: string): string {
  return [
    authentication.replace(/^([ \t]*local(?:[ \t]+\S+){2}[ \t]+)(?:peer|ident)\b.*$/gm, "$1trust"),
    "local all all trust",
    "host all all 127.0.0.1/32 md5",
    "host all all ::1/128 md5",
  ].join("\n");
}
