import { expect, test } from "vitest";
import { ReadLimiter } from "../src/reads/limiter.ts";

test("a read waits for a turn, which a failed read gives back, and a full queue refuses", async () => {
  const limiter = new ReadLimiter(1, 1);
  const first = Promise.withResolvers<void>();
  const failing = limiter.take(() => first.promise);
  let started = false;
  const waiting = limiter.take(async () => (started = true));
  await expect(limiter.take(async () => 3)).rejects.toMatchObject({ status: 503, tag: "TooBusy" });
  expect(started).toBe(false);

  first.reject(new Error("failed"));
  await expect(failing).rejects.toThrow("failed");
  expect(await waiting).toBe(true);
  expect(await limiter.take(async () => 4)).toBe(4);
});
