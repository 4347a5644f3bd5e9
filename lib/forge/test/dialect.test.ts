import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkRecord, lexicons } from "@skein/lexicons/validate";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressOf, readPipeline, readPush } from "../src/events/frames.ts";
import { addresseeOf, toBaseline, toLater } from "@skein/atproto/dialect/records";

const [OWNER, REPO] = ["did:plc:owner", "did:plc:repo"];
const URI = `at://${OWNER}/sh.tangled.repo/app`;
const createdAt = "2026-06-01T00:00:00Z";
const sha = "a".repeat(40);
const $link = "bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy";
const blob = { $type: "blob", ref: { $link }, mimeType: "application/gzip", size: 1 };
const pull = { title: "T", source: { branch: "b" }, rounds: [{ patchBlob: blob, createdAt }] };
const artifact = { name: "n", tag: { $bytes: "A".repeat(27) }, artifact: blob };

const LATER = [
  ["sh.tangled.repo.issue", { repo: REPO, title: "T" }],
  ["sh.tangled.repo.collaborator", { repo: REPO, subject: OWNER }],
  ["sh.tangled.repo.collaborator", { repoDid: REPO, subject: OWNER }],
  ["sh.tangled.repo.artifact", { ...artifact, repoDid: REPO }],
  ["sh.tangled.feed.star", { subject: { $type: "sh.tangled.feed.star#repo", did: REPO } }],
  ["sh.tangled.feed.star", { subjectDid: REPO }],
  ["sh.tangled.repo.pull", { ...pull, target: { repo: REPO, branch: "a" } }],
  ["sh.tangled.repo.pull", { ...pull, target: { repoDid: REPO, branch: "a" } }],
] as const;

test.each(LATER)("a later %s is valid, and names its repository", (collection, fields) => {
  const { value, fault } = checkRecord(
    collection,
    toBaseline(collection, "key", { ...fields, createdAt }),
  );
  expect(fault).toBeUndefined();
  expect(addresseeOf(collection, value!)).toBe(`at://${REPO}`);
});

test("a record is written in the dialect of the repository that it addresses", () => {
  const record = { target: { repo: URI }, source: { repo: `${URI}-fork` } };
  const onlyFork = new Map([[`${URI}-fork`, "did:plc:fork"]]);
  expect(toLater("sh.tangled.repo.pull", record, onlyFork)).toEqual(record);
  expect(toLater("sh.tangled.repo.pull", record, new Map([...onlyFork, [URI, REPO]]))).toEqual({
    target: { repo: REPO },
    source: { repo: "did:plc:fork" },
  });
});

test("`repoDid` is the owner's in the baseline, and the repository's beside `ownerDid`", () => {
  expect(addressOf({ repoDid: OWNER, repoName: "app" })).toEqual({ ownerDid: OWNER, name: "app" });
  expect(addressOf({ repoDid: REPO, ownerDid: OWNER })).toEqual({ ownerDid: OWNER, repoDid: REPO });
  expect(addressOf({ repo: REPO })).toEqual({ repoDid: REPO });
});

test("a later deletion and a later pull's pipeline are read", () => {
  const frame = (nsid: string, event: object) => ({ cursor: 1n, rkey: "", nsid, event });
  const deletion = { ref: "refs/heads/a", oldSha: sha, newSha: "0".repeat(40), meta: null };
  expect(readPush(frame("sh.tangled.git.refUpdate", deletion))).toMatchObject({ oldSha: sha });
  const triggerMetadata = {
    kind: "pull_request",
    repo: { knot: "knot.test", did: OWNER, repoDid: REPO, defaultBranch: "main" },
    pullRequest: { sourceBranch: "b", targetBranch: "a", sourceSha: sha },
  };
  expect(
    readPipeline(frame("sh.tangled.pipeline", { triggerMetadata, workflows: [] })),
  ).toMatchObject({ triggerMetadata });
});

test("no value in any field makes reading throw", async () => {
  const keys = fc.constantFrom("repo", "repoDid", "subject", "target", "source", "rounds");
  const cases = [fc.constantFrom(...LATER), fc.dictionary(keys, fc.jsonValue())] as const;
  await fc.assert(
    fc.property(...cases, ([collection, fields], damage) => {
      const record = { ...fields, ...damage };
      addressOf(record);
      return typeof toBaseline(collection, "key", record) === "object";
    }),
    { seed: 9 },
  );
});

const SYNTAX = join(import.meta.dirname, "../../../../shared/conformance/atproto-syntax");

describe.skipIf(!existsSync(SYNTAX))("identifiers agree with atproto's cases", () => {
  const FORMATS = {
    did: "did",
    handle: "handle",
    nsid: "nsid",
    recordkey: "record-key",
    tid: "tid",
    aturi: "at-uri",
    atidentifier: "at-identifier",
  };
  const properties = Object.fromEntries(
    Object.entries(FORMATS).map(([name, format]) => [name, { type: "string", format }]),
  );
  lexicons.add({
    lexicon: 1,
    id: "test.syntax.cases",
    defs: { main: { type: "object", properties } },
  } as never);

  test.each(Object.keys(FORMATS))("%s", (name) => {
    const cases = (kind: string) =>
      readFileSync(join(SYNTAX, `${name}_syntax_${kind}.txt`), "utf8")
        .split("\n")
        .filter((line) => line && !line.startsWith("#"));
    const accepts = (text: string) =>
      lexicons.validate("test.syntax.cases", { [name]: text }).success;
    expect(cases("valid").filter((text) => !accepts(text))).toEqual([]);
    expect(cases("invalid").filter(accepts)).toEqual([]);
  });
});
