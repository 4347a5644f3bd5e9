import { expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { readUntil, resultOf } from "../support/streams.ts";

const forge = await Forge.shared();
const PASSES = workflow(["true"]);
const NEVER = "when:\n  - event: push\n    branch: other\nsteps:\n  - command: 'true'\n";

test("a broken manifest is reported, and stops neither the push nor the other workflows", async () => {
  const repo = await forge.newRepo();
  const files = {
    "fmt.yml": "steps:\n  - name: a\n\tcommand: b\n",
    "build.yml": NEVER,
    "test.yml": PASSES,
  };
  const { output, pipeline } = await repo.pushWorkflows(files, "-o", "verbose-ci");
  expect(output).toMatch(
    new RegExp(
      [
        "remote: error: failed to parse workflow\\(s\\):",
        "remote: - at .tangled/workflows/fmt.yml: yaml: line 3: .*tab.*",
        "remote:",
        "remote: warning\\(s\\) on pipeline:",
        "remote: - at build.yml: workflow skipped: did not match trigger push",
      ].join("\n"),
    ),
  );
  expect(await resultOf(forge, pipeline, "test.yml")).toMatchObject({ status: "success" });

  const listed = async () =>
    (
      await fetch(
        `${forge.network.appview}/xrpc/dev.skein.appview.listPipelines?repo=${forge.owner.did}/${repo.name}`,
      )
    ).json();
  await expect
    .poll(listed)
    .toMatchObject({ pipelines: [{ status: "failed", workflows: [{ status: "success" }] }] });
  expect(await forge.skein(["ci", "check", "test"], repo.folder)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("test.yml: runs"),
  });

  const checked = await forge.skein(["ci", "check", "--json"], `${repo.folder}/.tangled`);
  expect(checked.code).toBe(1);
  const [build, fmt, passes] = JSON.parse(checked.stdout).workflows;
  expect([build.runs, fmt.runs, passes.runs]).toEqual([false, false, true]);
  expect(output).toContain(`line ${fmt.errors[0].line}: ${fmt.errors[0].message}`);
});

test("each ref gives an update, and only a matching one that is not skipped gives a pipeline", async () => {
  const repo = await forge.newRepo();
  expect((await repo.pushWorkflows({ "a.yml": PASSES }, "-o", "skip-ci")).link).toBe("");
  await repo.git("tag", "v1");
  const output = await repo.git("push", "-o", "verbose-ci", "origin", "main:topic");
  expect(output).toContain("remote: success: pipeline compiled with no diagnostics");
  expect(await repo.git("push", "-o", "skipci", "origin", ":topic", "v1")).toContain(
    'does not know the push option "skipci"',
  );
  await repo.git("push", "-o", "skip-ci", "origin", "main:last");

  type Frame = { nsid: string; event: { ref?: string; repoName?: string; newSha?: string } };
  const isOurs = (frame: Frame) => JSON.stringify(frame).includes(repo.name);
  const frames = await readUntil<Frame>(
    `${forge.network.knot}/events?cursor=1`,
    (frame) => isOurs(frame) && frame.event.ref === "refs/heads/last",
  );
  expect(frames.filter(isOurs).map(({ nsid, event }) => event.ref ?? nsid)).toEqual([
    "refs/heads/main",
    "refs/heads/topic",
    "sh.tangled.pipeline",
    "refs/heads/topic",
    "refs/tags/v1",
    "refs/heads/last",
  ]);
  await resultOf(forge, /pipelines\/(\w+)/.exec(output)![1]!, "a.yml");
});
