import { expect, test } from "vitest";
import { publicAddress } from "../src/ci/step-origin.ts";

const network = { knot: "http://localhost:7001", knotSsh: "ssh://git@localhost:7002" };

test.each([
  ["ssh://git@localhost:7002/me.test/app", "http://localhost:7001/me.test/app"],
  ["ssh://git@knot.example:2222/me.test/app", "https://knot.example/me.test/app"],
  ["git@knot.example:did:plc:abc/app", "https://knot.example/did:plc:abc/app"],
  ["https://me:token@knot.example/me.test/app", "https://knot.example/me.test/app"],
  ["/srv/git/app", undefined],
  ["file:///srv/git/app", undefined],
  ["", undefined],
])("a step fetches from %j at %s", (remote, address) => {
  expect(publicAddress(remote, network)).toBe(address);
});
