import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDatabase } from "@skein/runtime/database/open";
import ssh2 from "ssh2";
import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { serveGitProtocol } from "../src/daemon/serve.ts";
import { ReadLimiter } from "../src/reads/limiter.ts";
import { serveSsh } from "../src/ssh/listener.ts";
import { parseCommand } from "../src/ssh/parse-command.ts";
import { createToken, tokenMigrations, type TokenTables } from "../src/tokens/store.ts";

const dir = await mkdtemp(join(tmpdir(), "skein-limits-"));
const db = await openDatabase<TokenTables>(join(dir, "knot.db"), tokenMigrations);
afterAll(() => db.destroy().then(() => rm(dir, { recursive: true })));
afterEach(() => void vi.useRealTimers());

const token = (did: string, fields = {}) =>
  createToken(db, { did, name: "a", scope: "read", ...fields });

async function makeTokens(count: number) {
  for (let n = 0; n < count; n++) await token(`did:web:${count}`);
}

test.each<[string, number, (size: number) => unknown, string]>([
  ["tokens", 100, makeTokens, "100 tokens"],
  ["seconds of a token", 366 * 86_400, (n) => token("a", { expiresInSeconds: n }), "366 days"],
  [
    "characters in a token's name",
    100,
    (n) => token("a", { name: "x".repeat(n) }),
    "100 characters",
  ],
  ["characters in a command", 8192, (n) => parseCommand("help ".padEnd(n, "x")), "8192"],
])("%s: %i pass, and one more is refused by name", async (_, limit, attempt, named) => {
  await attempt(limit);
  await expect(async () => attempt(limit + 1)).rejects.toThrow(named);
});

test("16 reads run, 500 wait, and the next is refused", async () => {
  const limiter = new ReadLimiter();
  const work = vi.fn(() => new Promise(() => undefined));
  for (let n = 0; n < 516; n++) void limiter.take(work);
  await expect(limiter.take(work)).rejects.toThrow("500 reads");
  expect(work).toHaveBeenCalledTimes(16);
});

const context = {
  config: { stateDir: dir },
  log: { debug() {} },
  background: { run: (_name: string, work: () => Promise<void>) => void work() },
} as never;

/** Starts a listener whose timers are the test's to move. */
async function start(serve: typeof serveSsh | typeof serveGitProtocol) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const address = { host: "127.0.0.1", port: (probe.address() as AddressInfo).port };
  await probe[Symbol.asyncDispose]();
  const stack = new AsyncDisposableStack();
  onTestFinished(() => stack.disposeAsync());
  stack.use(await serve(context, address));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  return {
    address,
    open: () =>
      stack.adopt(connect(address.port, address.host).resume(), (each) => void each.destroy()),
  };
}

const closed = (socket: Socket) =>
  new Promise((resolve) => socket.on("error", resolve).on("close", resolve));

test.each([
  ["SSH with nothing said", serveSsh, "", 120],
  ["SSH after a greeting", serveSsh, "SSH-2.0-test\r\n", 120],
  ["git:// with half a request", serveGitProtocol, "00ffgit-upload-pack", 10],
])(
  "a connection to %s has a deadline, however it trickles",
  { timeout: 5000 },
  async (_, serve, said, seconds) => {
    const socket = (await start(serve)).open();
    socket.write(said);
    while (vi.getTimerCount() === 0) await new Promise(setImmediate);
    vi.advanceTimersByTime(seconds * 1000 - 1);
    expect(vi.getTimerCount()).toBe(1);
    vi.advanceTimersByTime(1);
    await closed(socket);
  },
);

test("the 33rd git:// connection is closed, and the 32nd is served", async () => {
  const { open } = await start(serveGitProtocol);
  let last: Socket;
  for (let n = 0; n < 32; n++) await once((last = open()), "connect");
  await closed(open());
  expect(String(await once(last!.end("0000"), "data"))).toContain("ERR git:// is read-only");
});

test("signing in over SSH ends after 50 attempts", async () => {
  const { address } = await start(serveSsh);
  let attempts = 0;
  const authHandler = () => (++attempts, { type: "password", username: "git", password: "x" });
  const client = new ssh2.Client().on("error", () => undefined);
  client.connect({ ...address, username: "git", authHandler } as never);
  await new Promise<void>((resolve) => client.on("close", resolve));
  expect(attempts).toBe(51);
});
