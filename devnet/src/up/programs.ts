// Each service of the local network, with its settings.
import { join } from "node:path";
import type { Environment } from "@skein/runtime/settings";
import { AUTHORITY_VARIABLES } from "../registry/authorities.ts";
import type { Layout } from "./layout.ts";
import { type StepPlace, stepSettingsOf } from "./step-settings.ts";
import type { Program } from "./supervisor.ts";

/** Settings of the three services pass through, so that one can be tuned from the shell. */
const INHERITED = /^(PATH|HOME|TMPDIR|LANG|DOCKER_.*|(KNOT|SPINDLE|APPVIEW)_.*)$/;
/** Where version managers keep their programs, and which one each has chosen. */
const VERSION_MANAGERS = /^(ASDF|GOENV|MISE|NVM|PYENV|RBENV|RUSTUP|VOLTA)_/;

function program(name: string, bundle: string, env: Environment): Program {
  const inherited = Object.entries(process.env).filter(([key]) => INHERITED.test(key));
  return {
    name,
    argv: [process.execPath, join(import.meta.dirname, `${bundle}.js`)],
    env: { ...Object.fromEntries(inherited), ...env },
  };
}

export function identityPrograms(layout: Layout): Program[] {
  return [
    program("plc", "devnet-plc", {
      LISTEN_ADDR: layout.listenAddress("plc"),
      DB_PATH: layout.path("plc", "plc.db"),
    }),
    program("pds", "devnet-pds", {
      LISTEN_ADDR: layout.listenAddress("pds"),
      DATA_DIR: layout.path("pds"),
      LOG_ENABLED: "true",
      LOG_LEVEL: "error",
      PLC_URL: layout.url("plc"),
    }),
  ];
}

/** Bluesky's own Jetstream, in place of the bridge. */
export function realJetstream(layout: Layout, bin: string): Program {
  const env = {
    JETSTREAM_WS_URL: `ws://${layout.host("pds")}/xrpc/com.atproto.sync.subscribeRepos`,
    JETSTREAM_LISTEN_ADDR: layout.listenAddress("jetstream"),
    JETSTREAM_METRICS_LISTEN_ADDR: "127.0.0.1:0",
    JETSTREAM_DATA_DIR: layout.path("jetstream"),
    // It takes a quiet network for a broken one.
    JETSTREAM_LIVENESS_TTL: "8760h",
  };
  const isReady = (): Promise<boolean> =>
    fetch(`http://${layout.listenAddress("jetstream")}`).then(Boolean, () => false);
  return { name: "jetstream", argv: [bin], env, isReady };
}

export function jetstreamProgram(layout: Layout): Program {
  return program("jetstream", "devnet-jetstream", {
    LISTEN_ADDR: layout.listenAddress("jetstream"),
    DB_PATH: layout.path("jetstream", "jetstream.db"),
    PDS_URL: `ws://${layout.host("pds")}`,
    PLC_URL: layout.url("plc"),
  });
}

export function registryProgram(layout: Layout): Program {
  const machine = Object.entries(process.env).filter(
    ([key]) => VERSION_MANAGERS.test(key) || AUTHORITY_VARIABLES.includes(key),
  );
  return program("registry", "devnet-registry", {
    ...Object.fromEntries(machine),
    LISTEN_ADDR: layout.listenAddress("registry"),
    DATA_DIR: layout.path("registry", "blobs"),
  });
}

export interface ForgeOptions extends StepPlace {
  ownerDid: string;
}

export function forgePrograms(layout: Layout, { ownerDid, ...place }: ForgeOptions): Program[] {
  const common = (name: "knot" | "spindle" | "appview", prefix: string): Environment => {
    const settings = {
      HOSTNAME: layout.host(name),
      LISTEN_ADDR: layout.listenAddress(name),
      DB_PATH: layout.path(name, `${name}.db`),
      DEV: "true",
      OUTBOUND: "loopback",
      PLC_URL: layout.url("plc"),
      JETSTREAM_ENDPOINT: layout.jetstreamUrl,
      HANDLE_RESOLVER_URL: layout.url("pds"),
    };
    return Object.fromEntries(
      Object.entries(settings).map(([key, value]) => [prefix + key, value]),
    );
  };
  return [
    program("knot", "knot", {
      ...common("knot", "KNOT_SERVER_"),
      KNOT_SERVER_OWNER: ownerDid,
      KNOT_SERVER_SSH_LISTEN_ADDR: layout.listenAddress("knotSsh"),
      KNOT_SERVER_SSH_URL: layout.sshUrl,
      KNOT_SERVER_STATE_DIR: layout.path("knot", "state"),
      KNOT_REPO_SCAN_PATH: layout.path("knot", "repos"),
      KNOT_REPO_MAIN_BRANCH: "main",
      // Whatever directory the shell names, a local network publishes only to its own.
      KNOT_SERVER_MINT_PLC_URL: process.env.KNOT_SERVER_MINT_PLC_URL && layout.url("plc"),
      APPVIEW_ENDPOINT: layout.url("appview"),
    }),
    program("spindle", "spindle", {
      ...common("spindle", "SPINDLE_SERVER_"),
      SPINDLE_SERVER_OWNER: ownerDid,
      SPINDLE_SERVER_LOG_DIR: layout.path("spindle", "logs"),
      SPINDLE_SERVER_WORK_DIR: layout.path("spindle", "work"),
      SPINDLE_SERVER_ENGINE: place.engine.name,
      ...stepSettingsOf(layout, place),
      DOCKER_HOST: place.engine.name === "docker" ? place.engine.dockerHost : undefined,
    }),
    program("appview", "appview", {
      ...common("appview", "APPVIEW_"),
      APPVIEW_RELAY_URL: layout.url("pds"),
    }),
  ];
}
