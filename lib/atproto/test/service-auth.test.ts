import { P256Keypair, Secp256k1Keypair } from "@atproto/crypto";
import { expect, test } from "vitest";
import { ALICE, serviceWithCaller } from "./support.ts";

const METHOD = "sh.tangled.repo.create";
const inSeconds = (seconds: number) => Math.floor(Date.now() / 1000) + seconds;
const encoded = (part: unknown) => Buffer.from(JSON.stringify(part)).toString("base64url");
const refused = (message: string) => ({ status: 403, tag: "Auth", message });

test.each([
  "did:web:knot.test%3A5555",
  "did:web:knot.test:5555",
  "did:web:knot.test%3A5555#tangled_knot",
  "did:web:knot.test:5555#service",
])("a token for %s names its caller", async (aud) => {
  const { auth, bearer } = await serviceWithCaller();
  expect(await auth.verify(await bearer(METHOD, { aud }), METHOD, { once: true })).toBe(ALICE);
});

test.each([
  [
    { aud: "did:web:other.test" },
    "the token is for did:web:other.test, and this service is did:web:knot.test%3A5555",
  ],
  [
    { aud: "did:web:knot.test#knot" },
    "the token is for did:web:knot.test#knot, and this service is did:web:knot.test%3A5555",
  ],
  [{ lxm: "sh.tangled.repo.delete" }, `the token is not for ${METHOD}`],
  [{ lxm: null }, `the token is not for ${METHOD}`],
  [{ exp: inSeconds(-1) }, "the token has expired"],
  [{ exp: inSeconds(7200) }, "the token lasts longer than 65 minutes"],
  [{ iss: "alice.test" }, "the token is not a service-auth token"],
  [{ iss: "did:plc:nobody" }, "the token was not signed by did:plc:nobody"],
])("a token with %j is refused", async (claims, message) => {
  const { auth, bearer } = await serviceWithCaller();
  await expect(
    auth.verify(await bearer(METHOD, claims), METHOD, { once: false }),
  ).rejects.toMatchObject(refused(message));
});

test("what is not a service-auth token is refused", async () => {
  const { auth, bearer } = await serviceWithCaller();
  const verify = (header?: string) => auth.verify(header, METHOD, { once: false });
  const [, claims, signature] = (await bearer(METHOD)).split(".");
  for (const header of [undefined, "Basic abc", "Bearer a.b"])
    await expect(verify(header)).rejects.toMatchObject(
      refused("this method needs a service-auth token, as `Authorization: Bearer`"),
    );
  for (const first of ["abc", encoded({ alg: "none" }), encoded({ alg: "ES256K", typ: "at+jwt" })])
    await expect(verify(`Bearer ${first}.${claims}.${signature}`)).rejects.toMatchObject(
      refused("the token is not a service-auth token"),
    );
});

test.each([Secp256k1Keypair, P256Keypair])(
  "a new key counts as soon as it is published (%#)",
  async (kind) => {
    const { auth, bearer, keys } = await serviceWithCaller();
    const keypair = await kind.create();
    const header = await bearer(METHOD, { keypair });
    await expect(auth.verify(header, METHOD, { once: false })).rejects.toMatchObject(
      refused(`the token was not signed by ${ALICE}`),
    );
    keys.published = keypair.did();
    expect(await auth.verify(header, METHOD, { once: false })).toBe(ALICE);
  },
);

test("a directory that is down is not the caller's fault", async () => {
  const { auth, bearer } = await serviceWithCaller();
  const header = await bearer(METHOD, { iss: "did:plc:unreachable" });
  await expect(auth.verify(header, METHOD, { once: false })).rejects.toMatchObject({
    status: 502,
    tag: "UpstreamFailure",
    message: "cannot resolve did:plc:unreachable: the directory is down",
  });
});

test("a token is spent only where it changes something", async () => {
  const { auth, bearer } = await serviceWithCaller();
  const header = await bearer(METHOD);
  for (const once of [false, false, true])
    expect(await auth.verify(header, METHOD, { once })).toBe(ALICE);
  await expect(auth.verify(header, METHOD, { once: true })).rejects.toMatchObject(
    refused("the token has been used before"),
  );
});
