import type { CoreContext } from "../core/context.ts";
import type { TokenTables } from "./store.ts";

export type TokenContext = CoreContext<TokenTables>;
