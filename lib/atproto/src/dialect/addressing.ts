import type { Collection } from "@skein/lexicons/types";
import { parseRecordUri, parseRepoUri } from "../names.ts";
import type { XrpcClient } from "../xrpc/client.ts";
import { addresseeOf, parseDidReference, toBaseline } from "./records.ts";

/** This is what a session must know to write in the dialect of the repository that is addressed. */
export interface Addressing {
  /** Takes a repository's AT-URI. */
  repoDid(uri: string): Promise<string | undefined>;
  /** The CID of an issue or a pull request, if its repository has a DID. */
  cidIfLater(uri: string): Promise<string | undefined>;
}

/**
 * A client with no index asks the PDSes. A record that cannot be read is addressed in the baseline.
 */
export function addressingFromPdses(pdsOf: (did: string) => Promise<XrpcClient>): Addressing {
  const read = async (uri: string): Promise<{ cid: string; value: object } | undefined> => {
    const address = parseRecordUri(uri);
    if (!address) return undefined;
    const { did: repo, collection, rkey } = address;
    const found = await pdsOf(repo)
      .then((pds) => pds.query("com.atproto.repo.getRecord", { repo, collection, rkey }))
      .catch(() => undefined);
    const value = toBaseline(collection as Collection, rkey, found?.value);
    return found && value instanceof Object ? { cid: found.cid, value } : undefined;
  };
  const repoDid = async (uri: string): Promise<string | undefined> => {
    const value = parseRepoUri(uri) && (await read(uri))?.value;
    return value && "repoDid" in value ? String(value.repoDid) : undefined;
  };
  return {
    repoDid,
    async cidIfLater(uri) {
      const post = await read(uri);
      const repo = post && addresseeOf(parseRecordUri(uri)?.collection as Collection, post.value);
      return repo && (parseDidReference(repo) ?? (await repoDid(repo))) ? post.cid : undefined;
    },
  };
}
