import type { ServiceTables } from "@skein/atproto/service-context";
import type { AuthContext } from "../auth/context.ts";
import type { HiddenTables } from "../moderation/hidden.ts";
import type { SocialTables } from "./tables.ts";

export type SocialSchema = ServiceTables & SocialTables & HiddenTables;

export type SocialContext = AuthContext<SocialSchema>;
