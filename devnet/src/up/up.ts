import { rm } from "node:fs/promises";
import { describeError } from "@skein/runtime/errors";
import { writeFileAtomically } from "@skein/runtime/files";
import { type Network, NETWORK_FILE } from "../network-file.ts";
import { ensureAccounts, publishKeys, writeSshConfig } from "../seed/accounts.ts";
import { DEMO_NAME, ensureDemoRepo } from "../seed/demo.ts";
import { openStepNetwork } from "../step-network/step-network.ts";
import { chooseEngine, clientOf, type EngineName } from "./engine.ts";
import { claimLayout } from "./layout.ts";
import {
  forgePrograms,
  identityPrograms,
  jetstreamProgram,
  realJetstream,
  registryProgram,
} from "./programs.ts";
import { stepSettingsOf } from "./step-settings.ts";
import { Supervisor } from "./supervisor.ts";
import { welcomeText } from "./welcome.ts";

export interface UpOptions {
  dir: string;
  portBase?: number;
  nixery?: string;
  engine?: EngineName;
  stepNetwork?: boolean;
}

/** Runs the local network until `signal` aborts, then stops all that it started. */
export async function up(
  { dir, portBase, nixery, engine: wanted, stepNetwork: wantsNetwork }: UpOptions,
  signal: AbortSignal,
): Promise<void> {
  const stopRequested = new Promise((resolve) => signal.addEventListener("abort", resolve));
  await using cleanup = new AsyncDisposableStack();
  const layout = await claimLayout(dir, portBase, cleanup);
  const networkPath = layout.path(NETWORK_FILE);
  await rm(networkPath, { force: true });
  const supervisor = new Supervisor(layout.path("logs"), signal);

  console.log("Starting the PLC directory, the PDS and the container engine...");
  const choosing = chooseEngine(layout, wanted, supervisor, cleanup);
  const jetstreamBin = process.env.JETSTREAM_BIN;
  const standIns = [
    ...identityPrograms(layout),
    ...(jetstreamBin ? [] : [jetstreamProgram(layout)]),
    ...(nixery ? [] : [registryProgram(layout)]),
  ];
  // The engine's start must have ended before any clean-up, or its dockerd would be missed.
  const [engine] = await Promise.all([choosing, supervisor.start(standIns, cleanup)]).finally(
    () => choosing,
  );
  // It exits if the PDS is not there yet.
  if (jetstreamBin) await supervisor.start([realJetstream(layout, jetstreamBin)], cleanup);
  const accounts = await ensureAccounts(layout);
  const [owner] = accounts;

  // Plain processes have this machine's network already.
  const stepNetwork =
    wantsNetwork && engine.name === "docker"
      ? await openStepNetwork(clientOf(engine), layout, !nixery, cleanup)
      : undefined;
  const place = { engine, nixery, stepNetwork };

  console.log("Starting the knot, the spindle and the appview...");
  await supervisor.start(forgePrograms(layout, { ownerDid: owner.did, ...place }), cleanup);
  await writeSshConfig(layout, owner);
  await publishKeys(layout, accounts);
  await ensureDemoRepo(layout, owner, signal);

  const network = (): Network => ({
    plc: layout.url("plc"),
    pds: layout.url("pds"),
    jetstream: layout.jetstreamUrl,
    knot: layout.url("knot"),
    knotSsh: layout.sshUrl,
    spindle: layout.url("spindle"),
    appview: layout.url("appview"),
    engine: engine.name,
    dockerHost: engine.name === "docker" ? engine.dockerHost : undefined,
    stepSettings: stepSettingsOf(layout, place),
    pids: { up: process.pid, ...supervisor.pids },
    accounts,
    demo: { owner: owner.handle, name: DEMO_NAME },
  });
  const publish = (): Promise<void> =>
    writeFileAtomically(networkPath, `${JSON.stringify(network(), null, 2)}\n`);
  let published = publish();
  supervisor.onRestart = (name) => {
    console.log(`The ${name} stopped, and has been started again.`);
    published = published
      .then(publish)
      .catch((error: unknown) => console.error(describeError(error)));
  };
  await published;
  console.log(welcomeText(layout, network(), engine, nixery, stepNetwork));

  await stopRequested;
  console.log("Stopping...");
  await published;
}
