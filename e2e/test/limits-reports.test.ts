import { beforeEach, expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { expectNoneToFall, LONG, MIB, SLOWLY } from "../support/limits.ts";
import { newCiRepo } from "../support/spindle.ts";

const forge = await Forge.shared();

beforeEach(expectNoneToFall);

async function runStep(step: object, more = {}) {
  const repo = await newCiRepo(forge);
  const { sha } = await repo.pushWorkflows({
    "a.yml": JSON.stringify({
      when: [{ event: "push", branch: "main" }],
      steps: [step],
      ...more,
    }),
  });
  const latest = async () =>
    (await repo.spindle.query("dev.skein.ci.getCommit", { repo: repo.uri, commit: sha })).runs[0];
  await expect.poll(async () => (await latest())?.status, SLOWLY).toMatch(/^(?!pending|running)/);
  const run = (await latest())!;
  expect(run.status).toBe("success");
  expect((await fetch(`${repo.page}/commit/${sha}`)).status).toBe(200);
  return run;
}

/** Shell that prints `piece` so many times, with `$n` counting. */
const loop = (count: number, piece: string) =>
  `for ((n = 0; n < ${count}; n++)); do echo "${piece}"; done`;
const junit = (count: number, piece: string) =>
  `echo '<testsuite>'; ${loop(count, piece)}; echo '</testsuite>'`;
const x = (count: number) => `x=$(head -c ${count} /dev/zero | tr '\\0' x)`;

test.for([
  [
    "250,001 tests",
    `${x(230)}; ${junit(250_001, "<testcase classname='file-$((n / 50))' name='$n $x'/>")}`,
    250_000,
    /250000 processes/,
  ],
  ["long names", `${x(5000)}; ${junit(33_000, "<testcase name='$n →$x'/>")}`, 33_000, /^$/],
  [
    "long messages",
    `${x(70_000)}; ${junit(3800, "<testcase name='the test number $n'><failure>→$x</failure></testcase>")}`,
    3800,
    /16 MiB of messages/,
  ],
  [
    "long attributes",
    `${x(8 * MIB - 100)}; ${junit(31, "<testcase name='the test number $n'><failure message='→$x'/></testcase>")}`,
    31,
    /^$/,
  ],
  [
    "long output",
    `${x(4000)}; ${junit(65_000, "<testcase name='the test number $n'><system-out>→$x</system-out></testcase>")}`,
    65_000,
    /^$/,
  ],
  [
    "TAP subtests",
    `${x(1000)}; ${loop(249_000, "    ok $n - →$n $x")}; echo 'ok 1 - all'; echo 1..1`,
    undefined,
    /64 MiB of names/,
  ],
  ["long TAP lines", `${x(8 * MIB - 100)}; ${loop(31, "ok $n - →$x")}; echo 1..31`, 31, /^$/],
  ["a byte too many", `head -c ${256 * MIB + 1} /dev/zero`, 1, /larger than 256 MiB/],
] as const)("the largest report, with %s", LONG, async ([, script, count, warning]) => {
  const { steps } = await runStep({ command: `{ ${script}; } > report`, reports: "report" });
  expect(steps[0]!.warnings.join()).toMatch(warning);
  if (count) expect(steps[0]!.counts.passed + steps[0]!.counts.failed).toBe(count);
});

test("the largest checkpoint, and 1,001 artifacts", LONG, async () => {
  const command = `seq -f 'passed %07.0f' ${Math.floor((16 * MIB) / 15)} > $SKEIN_CHECKPOINT; mkdir out; touch out/{0..1000}`;
  expect(await runStep({ command, resume: true }, { artifacts: "out" })).toMatchObject({
    artifactCount: 1000,
    warnings: [expect.stringContaining("1000 artifacts")],
    steps: [{ counts: { passed: 250_000 }, warnings: [expect.stringContaining("250000")] }],
  });
});
