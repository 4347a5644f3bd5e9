import type { ServiceContext } from "@skein/atproto/service-context";
import type { SpindleConfig } from "../config.ts";
import { type Leases, NO_LEASES } from "./leases.ts";

/** pg-boss is loaded only where it is used. */
export async function openLeases(
  {
    config,
    log,
    background,
  }: Pick<ServiceContext<unknown, SpindleConfig>, "config" | "log" | "background">,
  cleanup: AsyncDisposableStack,
): Promise<Leases> {
  if (!config.dbUrl) return NO_LEASES;
  const { PgBossLeases } = await import("./pg-boss-leases.ts");
  const leases = cleanup.use(await PgBossLeases.open(config.dbUrl, config.leaseMs, log));
  // Jobs give their leases back as they stop, so they must stop first.
  cleanup.use(background);
  return leases;
}
