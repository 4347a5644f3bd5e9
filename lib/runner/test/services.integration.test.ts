import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "./support.ts";

const STEP = { command: "echo ran" };

test("a service is ready before the first step, and has a log of its own", async () => {
  const ran = await run(
    {
      environment: { FROM: "workflow" },
      services: {
        db: {
          command: 'echo "$FROM $OWN [$KEY]"; touch up; sleep 600',
          ready: "test -e up",
          environment: { OWN: "own" },
        },
      },
      steps: [{ command: "ls" }],
    },
    { secrets: { KEY: "hush-hush" } },
  );
  expect(ran).toMatchObject({ status: "success", steps: [{ text: "up" }] });
  expect(ran.text).toContain("[db] workflow own []\n");
  expect(ran.lines.at(-1)).toMatchObject({ service: "db", step_id: 1001, exit_code: 0 });
});

test.each([
  [
    { command: "sleep 600", ready: "echo refused; exit 2", timeout: "3s" },
    'service "db" was not ready after 3s; its `ready` command exited with code 2: refused',
  ],
  [{ command: "exit 5", ready: "false" }, 'service "db" exited with code 5, before it was ready'],
  [{ command: "sleep 600 &", ready: "false" }, "its command must stay in the foreground"],
])("%j fails the run before any step", async (db, error) => {
  const ran = await run({ services: { db }, steps: [STEP] });
  expect(ran).toMatchObject({ status: "failed", error: expect.stringContaining(error) });
  expect(ran.steps).toMatchObject([{ skipped: true }]);
});

test("a service that ends during a step fails the run, though the step passes", async () => {
  const seen = join(tmpdir(), `skein-${randomUUID()}`);
  const ran = await run(
    {
      services: { db: { command: "until [ -e stop ]; do sleep 0.05; done; exit 6" } },
      steps: [{ command: `touch stop; until rm '${seen}' 2>&-; do sleep 0.05; done` }, STEP],
    },
    { onText: (text) => text.includes("exit code 6") && writeFileSync(seen, "") },
  );
  expect(ran).toMatchObject({ status: "failed", error: 'service "db" exited with code 6' });
  expect(ran.steps).toMatchObject([
    { exit_code: 0 },
    { text: "Skipped, because a service ended." },
  ]);
});

test("a service's log stops at 8 MiB", async () => {
  const command = "yes 0123456789abcde | head -c 9000000; touch up; sleep 600";
  const ran = await run({ services: { db: { command, ready: "test -e up" } }, steps: [STEP] });
  const logged = ran.lines.filter((line) => line.service && line.kind === "data");
  expect(logged.at(-1)!.content).toBe("[A service's log keeps 8 MiB. The rest is left out.]");
  expect(logged.map(({ content }) => content).join("").length).toBeLessThan(8 * 2 ** 20 + 100);
  expect(ran.status).toBe("success");
});
