// A released path. New code imports what it points to.
export { oauthScope } from "../../forge/src/access/oauth-scope.ts";
export { tersely, identityResolver } from "./oauth-client.ts";
