import { expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { newCiRepo } from "../support/spindle.ts";
import { logOf, printed, resultOf } from "../support/streams.ts";

const forge = await Forge.shared();

test("a failed run saves a cache with `when: always`, and `fallback` restores it for other files", async () => {
  const repo = await newCiRepo(forge);
  const manifest = workflow(
    ["cat kept/* 2>/dev/null; mkdir -p kept; cp lock kept; false"],
    "cache: {key: deps, hash: [lock], paths: [kept], fallback: true, when: always}",
  );
  const outputs = [];
  for (const lock of ["one\n", "two\n"]) {
    await repo.commit({ lock });
    const { pipeline } = await repo.pushWorkflows({ "a.yml": manifest });
    expect(await resultOf(forge, pipeline, "a.yml")).toMatchObject({ status: "failed" });
    outputs.push(printed(await logOf(forge, pipeline, "a.yml")));
  }
  expect(outputs).toEqual(["", "one"]);
});
