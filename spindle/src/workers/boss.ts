// A released path. New code imports what it points to.
export { PgBossLeases as BossLeases } from "./pg-boss-leases.ts";
