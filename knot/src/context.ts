import { type StateOf, withState } from "@skein/runtime/features";
import type { KnotConfig } from "./config.ts";
import { type CoreContext, createCoreContext } from "./core/context.ts";
import type { Feature } from "./core/feature.ts";
import { type KnotTables, knotMigrations } from "./database.ts";
import { FEATURES } from "./features.ts";
import type { ReadLimiter } from "./reads/limiter.ts";

/**
 * This is the core's context with every feature's tables and state. Only the composition names it.
 */
export interface KnotContext extends CoreContext<KnotTables>, StateOf<typeof FEATURES> {
  /** @deprecated Use `readLimiter`. */
  readTurns: ReadLimiter;
}

/**
 * This is the list again, typed so that the compiler checks that the context has what each feature
 * asks for.
 */
export const features: readonly Feature<unknown, unknown, KnotContext>[] = FEATURES;

export async function createKnotContext(
  config: KnotConfig,
  cleanup: AsyncDisposableStack,
): Promise<KnotContext> {
  const core = await createCoreContext<KnotTables>(config, knotMigrations, cleanup);
  const whole = await withState(core, FEATURES, cleanup);
  const context: KnotContext = { ...whole, readTurns: whole.readLimiter };
  for (const { onPush, onRepo, sshCommands = [] } of features) {
    if (onPush) context.pushExtensions.push((push) => onPush(context, push));
    if (onRepo) context.repoExtensions.push(onRepo(context));
    context.sshCommands.push(...sshCommands);
  }
  return context;
}
