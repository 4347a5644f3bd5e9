// A service is a core and a list of features. These put the features' tables and state together.
import type { Migrations } from "./database/migrate.ts";

/**
 * This says what a feature stores. Each service adds what its features may serve, such as routes.
 */
export interface FeatureStorage<Core, Tables = unknown, State = unknown> {
  /** This is never set. It carries the type of the tables that `migrations` make. */
  readonly $tables?: Tables;
  migrations?: Migrations;
  /** Builds what the feature keeps in memory, such as caches. The fields join the context. */
  state?: (core: Core, cleanup: AsyncDisposableStack) => State | Promise<State>;
}

/** The tables of every feature in a list. */
export type TablesOf<List> = List extends readonly [
  FeatureStorage<never, infer Tables>,
  ...infer Rest,
]
  ? Tables & TablesOf<Rest>
  : unknown;

/** The context fields of every feature in a list. */
export type StateOf<List> = List extends readonly [
  FeatureStorage<never, unknown, infer State>,
  ...infer Rest,
]
  ? State & StateOf<Rest>
  : unknown;

/**
 * Migrations come in the list's order, so a migration may touch the tables of a feature before its
 * own.
 */
export function migrationsOf(features: readonly FeatureStorage<never>[]): Migrations {
  return joinFields(
    "migration",
    features.map(({ migrations }) => migrations ?? {}),
  );
}

/** Returns the core's context with every feature's state added. */
export async function withState<Core extends object, List extends readonly FeatureStorage<Core>[]>(
  core: Core,
  features: List,
  cleanup: AsyncDisposableStack,
): Promise<Core & StateOf<List>> {
  const parts: object[] = [core];
  for (const { state } of features) parts.push((await state?.(core, cleanup)) ?? {});
  return joinFields("context field", parts) as Core & StateOf<List>;
}

/** A name that two features share would otherwise lose one of them without a word. */
function joinFields<Value>(kind: string, parts: object[]): Record<string, Value> {
  const joined: Record<string, Value> = {};
  for (const [name, value] of parts.flatMap((part) => Object.entries(part))) {
    if (Object.hasOwn(joined, name)) throw new Error(`two features have a ${kind} named ${name}`);
    joined[name] = value as Value;
  }
  return joined;
}
