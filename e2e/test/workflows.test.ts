import { expect, test } from "vitest";
import { HOLD, inUse, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import {
  endedPage,
  logOf,
  printed,
  resultOf,
  statusesOf,
  untilLogged,
} from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const NOTHING = { containers: [], volumes: [] };

test("a failing step gives its exit code, and later steps do not run", async () => {
  const repo = await forge.newRepo();
  const { pipeline, link } = await repo.pushWorkflows({
    "a.yml": workflow(["echo one", "echo two >&2; exit 7", "echo three"]),
  });
  expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({ status: "failed", exitCode: 7 });
  const log = await logOf(forge, pipeline, "a.yml");
  expect(printed(log)).toBe("one\ntwo");
  expect(log).toContainEqual(expect.objectContaining({ content: "two", stream: "stderr" }));
  expect(await endedPage(link)).toContain("exit code 7");
  await expect.poll(() => inUse(forge)).toEqual(NOTHING);
});

test("a step sees its commit, its variables as typed, and Tangled's variables", async () => {
  const repo = await forge.newRepo();
  const command =
    'echo "$RATIO $GO $DEBUG $CI $TANGLED_REF_NAME $TANGLED_REPO_NAME $TANGLED_SHA"; git rev-parse HEAD; git status --short; echo "$PWD $HOME"';
  const { pipeline, sha } = await repo.pushWorkflows({
    "a.yml": workflow([command], "environment:\n  RATIO: 1.9\n  GO: 1.20\n  DEBUG: true"),
  });
  expect(printed(await logOf(forge, pipeline, "a.yml"))).toBe(
    `1.9 1.20 true true main ${repo.name} ${sha}\n${sha}\n/tangled/workspace /tangled/home`,
  );
});

test("clone options skip the checkout, or deepen it", async () => {
  const repo = await forge.newRepo();
  await repo.commit();
  await repo.commit();
  const { pipeline } = await repo.pushWorkflows({
    "skip.yml": workflow(["ls -A | wc -l; touch ~/file && echo home"], "clone:\n  skip: true"),
    "deep.yml": workflow(["git rev-list --count HEAD"], "clone:\n  depth: 2"),
  });
  expect(printed(await logOf(forge, pipeline, "skip.yml"))).toBe("0\nhome");
  expect(printed(await logOf(forge, pipeline, "deep.yml"))).toBe("2");
});

test("a very long line with no newline at its end is kept whole", async () => {
  const repo = await forge.newRepo();
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": workflow(["head -c 200000 /dev/zero | tr '\\0' x; printf done"]),
  });
  expect(printed(await logOf(forge, pipeline, "a.yml")).replaceAll("\n", "")).toBe(
    `${"x".repeat(200_000)}done`,
  );
});

test("a pipeline's workflows run at the same time", async () => {
  const repo = await forge.newRepo();
  const held = workflow([`echo started; ${HOLD}`]);
  const { pipeline } = await repo.pushWorkflows({ "a.yml": held, "b c.yml": held });
  for (const name of ["a.yml", "b c.yml"]) await untilLogged(forge, pipeline, name, "started");
  expect(await release(forge)).toHaveLength(2);
  for (const name of ["a.yml", "b c.yml"])
    expect(await resultOf(forge, pipeline, name)).toMatchObject({ status: "success" });
});

test("an unknown package or engine fails the workflow by name", async () => {
  const repo = await forge.newRepo();
  const { pipeline } = await repo.pushWorkflows({
    "package.yml": workflow(["true"], "dependencies:\n  nixpkgs: [no-such-thing]"),
    "engine.yml": workflow(["true"], "engine: steam"),
  });
  expect((await resultOf(forge, pipeline, "package.yml")).error).toMatch(
    /Could not find Nix packages: \[no-such-thing\]|package "no-such-thing"/,
  );
  expect((await resultOf(forge, pipeline, "engine.yml")).error).toBe('unknown engine "steam"');
  expect(await logOf(forge, pipeline, "engine.yml")).toContainEqual(
    expect.objectContaining({ content: 'unknown engine "steam"' }),
  );
});

test("a spindle that was down while a repository was made and pushed runs it exactly once", async () => {
  const { repo, pipeline } = await whileDown(forge.dir, "spindle", async () => {
    const made = await forge.newRepo();
    return { repo: made, ...(await made.pushWorkflows({ "a.yml": workflow(["echo ran"]) })) };
  });
  expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({ status: "success" });

  const next = await whileDown(forge.dir, "spindle", () => repo.pushWorkflows({}));
  const everything = await statusesOf(forge, next.pipeline, "a.yml", () => true);
  expect(
    everything.filter((status) => status.pipeline.endsWith(pipeline)).map(({ status }) => status),
  ).toEqual(["pending", "running", "success"]);
  expect(printed(await logOf(forge, pipeline, "a.yml"))).toBe("ran");
});

test("a spindle that is killed during a step fails that run, cleans up, and runs the next", async () => {
  const repo = await forge.newRepo();
  const { pipeline } = await repo.pushWorkflows({ "a.yml": workflow([`echo started; ${HOLD}`]) });
  await untilLogged(forge, pipeline, "a.yml", "started");
  await whileDown(forge.dir, "spindle", async () => undefined);
  expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({
    status: "failed",
    error: expect.stringContaining("stopped"),
  });
  await expect.poll(() => inUse(forge)).toEqual(NOTHING);

  const next = await repo.pushWorkflows({ "a.yml": workflow(["true"]) });
  expect(await resultOf(forge, next.pipeline, "a.yml")).toMatchObject({ status: "success" });
});
