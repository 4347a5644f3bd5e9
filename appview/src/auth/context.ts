import type { NodeOAuthClient } from "@atproto/oauth-client-node";
import type { Addressing } from "@skein/atproto/dialect/addressing";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { LRUCache } from "lru-cache";
import type { SiteContext } from "../web/context.ts";
import type { AuthTables } from "./tables.ts";

/** What signing in, and acting in a signed-in person's name, need. */
export interface AuthContext<Tables = unknown> extends SiteContext<AuthTables & Tables> {
  oauth: NodeOAuthClient;
  /** Service-auth tokens for reads are reused, by viewer, host and method. */
  readTokens: LRUCache<string, string>;
  /** Wakes whoever chooses the streams to follow, which depend on repositories and on sign-ins. */
  reposChanged: Wakeup;
  /** The threads feature supplies this, since only it can tell which repository a comment is in. */
  addressing: Addressing;
  /** The notifications feature supplies this, for the bell on every page. */
  countUnread(did: string): Promise<number>;
}
