import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDatabase } from "@skein/runtime/database/open";
import { expect, onTestFinished, test, vi } from "vitest";
import { beginSignIn, findSignIn } from "../src/auth/sign-ins.ts";
import { authMigrations } from "../src/auth/tables.ts";
import { Highlighter } from "../src/highlight/highlighter.ts";
import { Transcript } from "../src/logs/transcript.ts";
import { renderMarkdown } from "../src/markdown/render.ts";
import { fixedNumbers } from "../src/pulls/fixes.ts";
import { wordsOf } from "../src/records/words.ts";
import { pagingOf } from "../src/web/paging.tsx";
import { send } from "../src/webhooks/send.ts";

const numbered = (count: number, prefix: string) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

test("a merge closes 20 issues, and a search has 8 words", () => {
  expect(fixedNumbers(numbered(21, "Fixes #"))).toHaveLength(20);
  expect(wordsOf(numbered(9, "word").join(" "))).toHaveLength(8);
});

test("a list has 1,000 pages of 30", () => {
  for (const page of ["1000", "1001"])
    expect(pagingOf({ query: { page } })).toMatchObject({ limit: 30, offset: 999 * 30 });
});

test.each([
  ["tables", `${"|a".repeat(200)}\n${"|-".repeat(200)}\n${"|\n".repeat(30)}\n`, "3,572"],
  ["emphasis", "*a* ".repeat(34_000), "100,000"],
  ["mentions", "@a.test ".repeat(100_000), "100,000"],
])("Markdown with too many %s is shown as text", (_, text, most) => {
  expect(renderMarkdown(`<b>\n\n${text}`)).toMatch(
    new RegExp(`^<p class="cut">.*${most} pieces.*&lt;b&gt;`),
  );
});

test("a line of 1,000 characters is plain, and so is all past the page's time", async () => {
  const highlighter = new Highlighter();
  const coloured = async (lines: string[], ms: number) =>
    (await highlighter.lines("a.json", lines, { ms })).map((html) => html.includes("<span"));
  expect((await coloured(Array(51).fill('"a"'), Number.MIN_VALUE)).slice(49)).toEqual([
    true,
    false,
  ]);
  const lines = [999, 1000].map((length) => '"a"'.padEnd(length));
  expect(await coloured(lines, Infinity)).toEqual([true, false]);
});

test.each([
  [4000, 1],
  [1000, 1000],
])("of %i lines of %i characters, a step shows its end", (count, length) => {
  const transcript = new Transcript();
  const step = { step_id: 0, time: new Date().toISOString() };
  transcript.add({ ...step, kind: "control", content: "Build", step_status: "start" } as never);
  for (let n = 0; n < count; n++)
    transcript.add({
      ...step,
      kind: "data",
      stream: "stdout",
      content: "x".repeat(length),
    } as never);
  const lines = transcript.steps.get(0)!.chunks.flatMap((chunk) => chunk.lines);
  expect(lines.at(-1)!.number).toBe(count);
  const most = Math.min(3000, (512 * 1024) / length);
  expect(lines.length).toBeLessThanOrEqual(most);
  expect(lines.length).toBeGreaterThan(most - 101);
});

async function deliverTo(receive: RequestListener) {
  const server = createServer(receive).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return send(
    { fetch } as never,
    { url, secret: "a", body: "{}" } as never,
    new AbortController().signal,
  );
}

test("4,096 characters of a webhook's endless answer are kept", async () => {
  const { response } = await deliverTo((_, answer) => answer.write("x".repeat(100_000)));
  expect(response).toHaveLength(4096);
});

test("a webhook's receiver has 30 seconds", async () => {
  using timers = vi.spyOn(globalThis, "setTimeout");
  const runOut = () => timers.mock.calls.find(([, delay]) => delay === 30_000)![0]();
  expect(await deliverTo(runOut)).toMatchObject({
    result: expect.stringContaining("no answer in 30 s"),
    mayRetry: true,
  });
});

test("a sign-in lasts 30 days", async () => {
  const dir = await mkdtemp(join(tmpdir(), "skein-limits-"));
  const db = await openDatabase(join(dir, "appview.db"), authMigrations);
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(async () => {
    vi.useRealTimers();
    await db.destroy();
    await rm(dir, { recursive: true });
  });
  const context = { db, config: { publicUrl: "http://localhost" } } as never;
  const headers = { cookie: "" };
  const cookie = (name: string, value: string) => (headers.cookie = `${name}=${value}`);
  await beginSignIn(context, { cookie } as never, "did:web:a.test");
  vi.advanceTimersByTime(30 * 86_400_000 - 1);
  expect(await findSignIn(context, { headers } as never)).toBeDefined();
  vi.advanceTimersByTime(1);
  expect(await findSignIn(context, { headers } as never)).toBeUndefined();
});
