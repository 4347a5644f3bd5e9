import { expect, test } from "vitest";
import { listRecords } from "../src/records/list.ts";

const DID = "did:plc:abc234";
const COLLECTION = "sh.tangled.publicKey";

test("a listing goes on past an entry that has no record's URI", async () => {
  const uris = [`at://${DID}/${COLLECTION}/first`, "a/b", `at://alice.test/${COLLECTION}/last`];
  const query = async () => ({ records: uris.map((uri) => ({ uri, cid: "cid", value: {} })) });
  const listed = await Array.fromAsync(listRecords({ query } as never, DID, COLLECTION));
  expect(listed.map(({ rkey }) => rkey)).toEqual(["first", "last"]);
});
