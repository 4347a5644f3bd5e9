import { isProgram, type Machine } from "../machine.ts";
import type { StorePath } from "../store-path.ts";

export interface Order {
  name: string;
  /** The start of the version that the name asks for, such as `3.11`. Empty if any will do. */
  version: string;
  machine: Machine;
  pnpmStore: string;
}

export type Recipe = (order: Order) => Promise<StorePath>;

/** Its message is the program that the machine lacks. */
export class Missing extends Error {}

/**
 * The first installation that has the version asked for: of those on PATH, and then of `elsewhere`.
 * Each is asked, since neither a folder's name nor a program's proves a version.
 */
export async function choose<Found extends { version: string }>(
  { version, machine }: Order,
  programs: [string, ...string[]],
  elsewhere: string[],
  inspect: (path: string) => Promise<Found | undefined>,
): Promise<Found> {
  async function* candidates(): AsyncGenerator<string> {
    for (const program of programs) yield* machine.programs(program);
    yield* elsewhere.filter(isProgram);
  }
  for await (const path of candidates()) {
    const found = await inspect(path);
    if (found?.version && (!version || `${found.version}.`.startsWith(`${version}.`))) return found;
  }
  throw new Missing(`${programs[0]} ${version}`.trim());
}
