import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { checkArtifact, saveArtifact } from "../src/evidence/save-artifact.ts";

test.each([
  ["bin/tool", "../lib/tool.js"],
  ["a/b/latest", "../../v1"],
  ["here", "."],
])("the link %s to %s stays in its folder", (path, linkTo) => {
  expect(() => checkArtifact("out", { path, linkTo })).not.toThrow();
});

test.each([
  ["../file", undefined],
  ["link", "../file"],
  ["link", "/etc/passwd"],
  ["a/link", "here/../../.."],
  ["a/b/link", "here/.."],
  ["/a/link", "../.."],
])("%s, leading to %s, is refused", (path, linkTo) => {
  expect(() => checkArtifact("out", { path, linkTo })).toThrow("outside its folder");
});

test("a link is not saved behind another link", async () => {
  const folder = await mkdtemp(join(tmpdir(), "skein-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const none = async () => Readable.from([]);
  await saveArtifact(folder, { path: "here", linkTo: "." }, none);
  await expect(saveArtifact(folder, { path: "here/up", linkTo: ".." }, none)).rejects.toThrow(
    "itself a link",
  );
  expect(await readdir(folder)).toEqual(["here"]);
});
