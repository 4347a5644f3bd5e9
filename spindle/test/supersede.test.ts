import { expect, test } from "vitest";
import { superseded } from "../src/queue/supersede.ts";

const MAIN = "refs/heads/main";
const job = (workflow: string, needs: string[] = [], supersededOn: string | null = MAIN) => ({
  pipelineRkey: "1",
  workflow,
  needs: needs.length > 0 ? JSON.stringify(needs) : "",
  supersededOn,
});
const chain = [job("lint.yml"), job("test.yml"), job("build.yml", ["test"])];
const all = ["lint.yml", "test.yml", "build.yml", "deploy.yml"];

test.each([
  ["is started again", job("deploy.yml", ["build"]), all, all],
  ["is not started again", job("deploy.yml", ["build"]), all.slice(0, 3), ["lint.yml"]],
  ["cannot be interrupted", job("deploy.yml", ["build"], null), all, ["lint.yml"]],
  [
    "is another pipeline's",
    { ...job("deploy.yml", ["build"], null), pipelineRkey: "0" },
    all,
    all.slice(0, 3),
  ],
])("a deploy that %s decides whether its needs go on", (_, deploy, started, cancelled) => {
  expect(superseded([...chain, deploy], MAIN, started).map(({ workflow }) => workflow)).toEqual(
    cancelled,
  );
});

test("a push to another ref replaces nothing", () => {
  expect(superseded(chain, "refs/heads/other", all)).toEqual([]);
});
