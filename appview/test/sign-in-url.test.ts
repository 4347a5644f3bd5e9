import { tersely } from "@skein/atproto/oauth-client";
import { oauthScope } from "@skein/forge/access/oauth-scope";
import { expect, test } from "vitest";
import { loopbackMetadata } from "../src/auth/oauth-client.ts";

// If this fails, keep methods that are never called in a person's name out of the scope.
test("a loopback sign-in's URL is short enough for Chromium to send as a Referer", () => {
  const query = new URLSearchParams({
    client_id: loopbackMetadata("65535", oauthScope()).client_id,
    request_uri: `urn:ietf:params:oauth:request_uri:req-${"0".repeat(32)}`,
  });
  const url = tersely(`https://a-long-name.us-west.host.example.com/oauth/authorize?${query}`);
  expect(new URL(url).searchParams.toString()).toBe(query.toString());
  expect(url.length).toBeLessThanOrEqual(4096);
});
