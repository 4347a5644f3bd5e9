import { XrpcError } from "@skein/atproto/xrpc/error";
import { expect, test } from "vitest";
import { openPull } from "../src/pulls/open.ts";

const DID = "did:web:author.test";
const target = { uri: `at://${DID}/sh.tangled.repo/a`, name: "a", knotUrl: "", branch: "main" };
const source = Buffer.from("--- a/a\n+++ b/a\n@@ -1 +1 @@\n-a\n+b\n");

test.for(["before", "after"])(
  "a pull is opened once by a PDS that fails %s storing it",
  async (when) => {
    const fault = new XrpcError(500, "InternalServerError", "Internal Server Error");
    const stored = [];
    let [uploads, writes] = [0, 0];
    const session = {
      did: DID,
      pds: {
        uploadBlob: async () =>
          ++uploads === 1 ? Promise.reject(fault) : { ref: { $link: "cid" } },
      },
      list: async () => stored,
      async create(_, value) {
        const fails = ++writes === 1;
        if (!fails || when === "after") stored.push({ rkey: `key${writes}`, value });
        if (fails) throw fault;
        return `key${writes}`;
      },
    };

    const uris = await openPull(session as never, { title: "A pull", source, target });

    expect(stored).toHaveLength(1);
    expect(uris).toEqual([`at://${DID}/sh.tangled.repo.pull/${stored[0].rkey}`]);
  },
);
