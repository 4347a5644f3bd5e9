import { expect, test } from "vitest";
import {
  parsePipelineUri,
  parseRecordUri,
  parseRepoUri,
  pipelineUri,
  recordUri,
} from "../src/names.ts";

const collection = "sh.tangled.repo";

test.each([
  ["did:plc:abc234", "3kabc"],
  ["did:web:example.com", "my_repo.js"],
  ["did:web:knot.example.com%3A5555", "self"],
  ["did:web:127.0.0.1:5555", "a:b~c"],
])("a record of %s keeps its parts through its URI", (did, rkey) => {
  expect(parseRecordUri(recordUri(collection, { did, rkey }))).toEqual({ did, collection, rkey });
});

test.each([
  "",
  "did:plc:abc234/sh.tangled.repo/key",
  "at://did:plc:abc234",
  "at://did:plc:abc234/sh.tangled.repo",
  "at://alice.test/sh.tangled.repo/key",
  "at://did:plc:abc234/sh.tangled.repo/key/",
  "at://did:plc:abc234/sh.tangled.repo/key/more",
  "at://did:plc:abc234/sh.tangled.repo/key?query",
  "at://did:plc:abc234/sh.tangled.repo/key#/name",
])("%j is not a record's URI", (uri) => {
  expect(parseRecordUri(uri)).toBeUndefined();
});

test("a repository's URI has the repositories' collection", () => {
  expect(parseRepoUri("at://did:plc:a/sh.tangled.repo/k")).toEqual({
    ownerDid: "did:plc:a",
    rkey: "k",
  });
  expect(parseRepoUri("at://did:plc:a/sh.tangled.repo.issue/k")).toBeUndefined();
});

test("a pipeline's URI is written with a bare port, and read with either spelling", () => {
  const id = { knot: "knot.example.com:5555", rkey: "3kabc" };
  expect(pipelineUri(id)).toBe("at://did:web:knot.example.com:5555/sh.tangled.pipeline/3kabc");
  expect(parsePipelineUri(pipelineUri(id))).toEqual(id);
  expect(parsePipelineUri(pipelineUri(id).replace(":5555", "%3a5555"))).toEqual(id);
  expect(parsePipelineUri("at://did:plc:a/sh.tangled.pipeline/3kabc")).toBeUndefined();
});
