import { serveHttp } from "@skein/runtime/http/listen";
import { becomeReady } from "@skein/runtime/operating/app";
import { runService } from "@skein/runtime/service";
import { syncPlan } from "./access/sync-plan.ts";
import { readKnotConfig } from "./config.ts";
import { createKnotContext } from "./context.ts";
import { startAssigningDids } from "./dids/assign.ts";
import { startFollowingNames } from "./dids/follow.ts";
import { startLfsSweep } from "./lfs/sweep.ts";
import { refuseWrongDatabase } from "./hosting/wrong-database.ts";
import { createKnotApp } from "./http/app.ts";
import { knotEventsRoute } from "./http/events.ts";
import { startSchedules } from "./pipelines/schedules.ts";
import { startKeepingRounds } from "./pulls/keep.ts";
import { startStateRuns } from "./pulls/state-runs.ts";
import { installHooks } from "./push/hooks.ts";
import { settleInterruptedPushes } from "./push/settle.ts";
import { serveGitProtocol } from "./daemon.ts";
import { serveInternal } from "./guard/internal.ts";
import { resumeImports } from "./forks/import.ts";
import { startMirrors } from "./mirrors/worker.ts";
import { finishRenames } from "./repos/rename.ts";
import { resetScratch } from "./repos/scratch.ts";
import { startUpkeep } from "./upkeep/worker.ts";
import { serveSsh } from "./ssh/listener.ts";

const PUSH_GRACE_MS = 60_000;

export function runKnot(): Promise<never> {
  return runService("knot", async (cleanup) => {
    // Private code, deploy keys and the database are for the knot's user alone.
    process.umask(0o077);
    const config = readKnotConfig(process.env);
    await refuseWrongDatabase(config);
    const context = await createKnotContext(config, cleanup);
    const { log, records } = context;
    await installHooks(config);
    await resetScratch(config);
    await finishRenames(context);
    await records.start(syncPlan(context));
    await settleInterruptedPushes(context);
    startSchedules(context);
    startKeepingRounds(context);
    startStateRuns(context);
    await resumeImports(context);
    startMirrors(context);
    startUpkeep(context);
    startFollowingNames(context);

    const handler = createKnotApp(context);
    cleanup.use(
      await serveHttp({
        address: config.listen,
        log,
        handler,
        sockets: [knotEventsRoute(context)],
      }),
    );
    if (config.sshListen) cleanup.use(await serveSsh(context, config.sshListen));
    if (config.gitListen) cleanup.use(await serveGitProtocol(context, config.gitListen));
    cleanup.use(await serveInternal(context));
    // Before the listeners close, since they carry the pushes.
    cleanup.defer(async () => {
      const cutOff = await context.pushes.drain(PUSH_GRACE_MS);
      if (cutOff > 0) log.warn({ pushes: cutOff }, "stopping with pushes unfinished");
    });
    startAssigningDids(context);
    startLfsSweep(context);
    await becomeReady(context, cleanup);
    log.info({ http: config.listen, ssh: config.sshListen }, "listening");
  });
}
