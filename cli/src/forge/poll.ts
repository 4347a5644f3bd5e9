import { setTimeout } from "node:timers/promises";

const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 1000;

/** Asks, less and less often, until there is an answer or the time is up. */
export async function poll<Answer>(
  ask: () => Promise<Answer | false | undefined>,
  patienceMs: number,
  signal?: AbortSignal,
): Promise<Answer | undefined> {
  const deadline = Date.now() + patienceMs;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() >= deadline) return undefined;
    await setTimeout(pause, undefined, { signal });
  }
}
