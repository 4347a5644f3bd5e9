import type { Identity } from "./identity.ts";

/**
 * Unescapes what a query may hold as it is. A loopback client's id holds its whole scope, the PDS's
 * sign-in page needs its own URL as a Referer, and Chromium drops one of over 4,096 characters.
 */
export function tersely(url: string): string {
  return url.replace(/%(?:3D|3A|2F|3F)/g, decodeURIComponent);
}

export function identityResolver(identity: Identity): {
  resolve(identifier: string): Promise<never>;
} {
  return {
    async resolve(identifier) {
      const did = await identity.resolve(identifier);
      const didDoc = did && (await identity.trustedDocument(did));
      if (!didDoc) throw new Error(`there is no account named ${identifier}`);
      const name = await identity.displayName(did);
      return { did, didDoc, handle: name === did ? "handle.invalid" : name } as never;
    },
  };
}
