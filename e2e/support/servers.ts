// A real PostgreSQL and a real S3 server, each in a folder of its own and on loopback.
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, globSync } from "node:fs";
import { chown, cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { type Argv, tiedToParent } from "@skein/runtime/programs";

const TOOLS = join(import.meta.dirname, "../../.tools");
const UNPACKED = join(TOOLS, "postgres");
const RCLONE = join(TOOLS, "s3/bin/rclone");
const NOBODY = 65_534;

const [POSTGRES_BIN] = [UNPACKED, "/"].flatMap((root) =>
  globSync(join(root, "usr/lib/postgresql/*/bin/initdb")).map((path) => join(path, "..")),
);

export const HAS_POSTGRES = POSTGRES_BIN !== undefined;
export const HAS_S3 = existsSync(RCLONE);

export async function freePort() {
  await using server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return (server.address() as AddressInfo).port;
}

async function newFolder(stack: AsyncDisposableStack, prefix: string) {
  const dir = await mkdtemp(join(tmpdir(), prefix));
  stack.defer(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

/** Waits until it prints `ready`, and returns what stops it. */
async function serve(argv: Argv, options: object, ready: string) {
  const [program, ...args] = tiedToParent("KILL", argv);
  const child = spawn(program, args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  let output = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => {
      output = output.slice(-4000) + text;
      if (output.includes(ready)) resolve(true);
    });
    child.once("close", () => reject(new Error(output)));
  });
  return async () => void (child.kill("SIGINT"), await exited);
}

/** `url` is that of its first database. Without `isDurable` it does not wait for the disk. */
export async function startPostgres({ isDurable = false } = {}) {
  await using stack = new AsyncDisposableStack();
  const dir = await newFolder(stack, "skein-postgres-");
  // PostgreSQL refuses to run as root, and another user may be unable to reach this checkout.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) await chown(dir, user.uid, user.gid);
  let bin = POSTGRES_BIN!;
  if (bin.startsWith(UNPACKED)) {
    const filter = (path: string) => !/\/(bitcode|doc|locale|man)$/.test(path);
    await cp(join(UNPACKED, "usr"), join(dir, "usr"), {
      recursive: true,
      verbatimSymlinks: true,
      filter,
    });
    bin = join(dir, relative(UNPACKED, bin));
  }
  const env = { LD_LIBRARY_PATH: globSync(join(dir, "usr/lib/*-linux-*")).join(":") };
  const options = { ...user, cwd: dir, env };
  const password = randomBytes(12).toString("hex");
  await writeFile(join(dir, "password"), password);
  // A language's order by default, as on most servers, so that a query that relies on bytewise order shows.
  const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en"];
  const access = ["--username=skein", "--auth=password", "--pwfile=password"];
  await promisify(execFile)(
    join(bin, "initdb"),
    ["data", "--no-sync", ...locale, ...access],
    options,
  );

  const port = await freePort();
  const settings = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    max_connections: 400,
    jit: "off",
    fsync: isDurable ? "on" : "off",
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const start = () =>
    serve([join(bin, "postgres"), "-D", "data", ...flags], options, "ready to accept");
  let stop = await start();
  stack.defer(() => stop());
  const cleanup = stack.move();
  return {
    url: `postgres://skein:${password}@127.0.0.1:${port}/postgres`,
    async restart() {
      await stop();
      stop = await start();
    },
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}

/** rclone's server, which checks each request's signature. */
export async function startS3() {
  await using stack = new AsyncDisposableStack();
  const dir = await newFolder(stack, "skein-s3-");
  await mkdir(join(dir, "bucket"));
  const address = `127.0.0.1:${await freePort()}`;
  const [accessKeyId, secretAccessKey] = ["skein", randomBytes(12).toString("hex")];
  const flags = ["--config=", `--addr=${address}`, `--auth-key=${accessKeyId},${secretAccessKey}`];
  stack.defer(
    await serve(
      [RCLONE, "serve", "s3", ...flags, dir],
      { env: { HOME: dir } },
      "Starting s3 server",
    ),
  );
  const cleanup = stack.move();
  const config = (folder: string) => ({
    url: `http://${address}/bucket/${folder}`,
    region: "us-east-1",
    accessKeyId,
    secretAccessKey,
  });
  return {
    config,
    settings: (prefix: string, folder: string) => ({
      [`${prefix}S3_URL`]: config(folder).url,
      [`${prefix}S3_ACCESS_KEY_ID`]: accessKeyId,
      [`${prefix}S3_SECRET_ACCESS_KEY`]: secretAccessKey,
    }),
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}
