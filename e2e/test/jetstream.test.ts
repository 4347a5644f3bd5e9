import type { JetstreamEvent } from "@skein/atproto/records/jetstream";
import { expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { readUntil } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();

test.skipIf(process.env.JETSTREAM_BIN)(
  "the bridge filters, replays from a cursor, and repeats nothing after a crash",
  async () => {
    const cursor = Date.now() * 1000;
    const [owner, guest] = await Promise.all([forge.signIn(), forge.signIn(forge.guest)]);
    const record = { createdAt: new Date().toISOString() };
    const read = async (from: number, last: string) => {
      const url = `${forge.network.jetstream}?cursor=${from}&wantedDids=${guest.did}&wantedCollections=sh.tangled.spindle`;
      return readUntil<JetstreamEvent & { kind: "commit" }>(
        url,
        ({ commit }) => commit?.operation === last,
      );
    };
    await owner.put("sh.tangled.spindle", "other-account.test", record);
    await guest.put("sh.tangled.knot", "other-collection.test", record);
    await guest.put("sh.tangled.spindle", "wanted.test", record);
    await read(cursor, "create");
    await whileDown(forge.dir, "jetstream", () =>
      guest.delete("sh.tangled.spindle", "wanted.test"),
    );

    const events = await read(cursor, "delete");
    expect(events).toMatchObject([
      {
        did: guest.did,
        commit: {
          operation: "create",
          rkey: "wanted.test",
          record,
          cid: expect.stringMatching(/^bafy/),
        },
      },
      { did: guest.did, commit: { operation: "delete", rkey: "wanted.test" } },
    ]);
    expect(await read(events[1]!.time_us, "delete")).toEqual([events[1]]);
  },
);
