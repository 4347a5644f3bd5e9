import { Wakeup } from "@skein/runtime/async/wakeup";
import type { Feature } from "../core/feature.ts";
import { mirrorCommands } from "./commands.ts";
import type { MirrorState } from "./context.ts";
import { mirrorMethods } from "./methods.ts";
import {
  type MirrorTables,
  mirrorMigrations,
  describeMirrorFailures,
  queueMirrors,
} from "./store.ts";
import { startMirrors } from "./worker.ts";

/** Pushes a repository's branches and tags on to other hosts. */
export const mirrorsFeature: Feature<MirrorTables, MirrorState> = {
  migrations: mirrorMigrations,
  state: () => ({ mirrorsDue: new Wakeup() }),
  methods: mirrorMethods,
  sshCommands: mirrorCommands,
  async onPush(context, { repo }) {
    // The failures are read first, so that they are those of earlier pushes.
    const warnings = await describeMirrorFailures(context.db, repo);
    return { store: (tx) => queueMirrors(context, tx, repo), describe: async () => ({ warnings }) };
  },
  start: startMirrors,
};
