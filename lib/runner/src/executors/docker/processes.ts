// How a step or a service is started in a workspace: its variables, its user and its folder.
import { posix } from "node:path";
import type { PlanService } from "@skein/workflow/plan";
import type Docker from "dockerode";
import type { Command, Variables } from "../executor.ts";
import { openFolderEntry } from "../entries.ts";
import { scriptArgv } from "../scripts.ts";
import { createContainer, type Process } from "./containers.ts";
import { underInit } from "./init.ts";
import { IMAGE_PATH } from "./launcher.ts";
import { ROOT, SERVICE_HOME, type Setup, type SetupOrder, STEP_HOME } from "./setup.ts";

const WORKSPACE = posix.join(ROOT, "workspace");
const NIX_CONFIG = "extra-experimental-features = nix-command flakes\nbuild-users-group =";
const NIX_PATH = `${STEP_HOME}/.nix-profile/bin:/nix/var/nix/profiles/default/bin:${IMAGE_PATH}`;

/** Skein's lines come last, since a plain `experimental-features` undoes the lines before it. */
function onNixery(variables: Variables): Variables {
  const lines = [variables.NIX_CONFIG, NIX_CONFIG].filter(Boolean);
  return { ...variables, NIX_CONFIG: lines.join("\n"), PATH: NIX_PATH };
}

/** A proxy cannot reach a workflow's services. Tools disagree on the case of these names. */
function pastProxy({ machine: { services } }: SetupOrder, variables: Variables): Variables {
  const hasProxy = Object.keys(variables).some((name) => /^(https?|all)_proxy$/i.test(name));
  if (!hasProxy || services.length === 0) return variables;
  const { no_proxy: lower, NO_PROXY: upper } = variables;
  const own = ["localhost", "127.0.0.1", ...services.map(({ name }) => name)];
  const joined = (list = ""): string =>
    list === "*" ? list : [...new Set([...list.split(",").filter(Boolean), ...own])].join(",");
  return { ...variables, no_proxy: joined(lower ?? upper), NO_PROXY: joined(upper ?? lower) };
}

export function stepProcess(
  order: SetupOrder,
  setup: Setup,
  { argv, variables, path, workdir, user, network }: Command,
): Process {
  const { name, ids } = setup.accountOf(user);
  const given = pastProxy(order, { USER: name, ...order.variables, ...variables, HOME: STEP_HOME });
  const all = { ...(order.machine.image ? given : onNixery(given)), ...(path && { PATH: path }) };
  return { argv, variables: all, folder: WORKSPACE, workdir, user: ids, network };
}

export function createServiceContainer(
  docker: Docker,
  order: SetupOrder,
  { sandbox, serviceImages, accountOf }: Setup,
  { name, image, command, user }: PlanService,
  variables: Variables,
): Promise<Docker.Container> {
  const ownImage = serviceImages.get(name);
  const mounts = sandbox.mounts.filter(({ Target }) => !ownImage || Target !== "/nix");
  const place = { ...sandbox, imageId: ownImage ?? sandbox.imageId, mounts };
  const { network } = order.machine;
  const argv = underInit(scriptArgv(String(command)));
  if (image) {
    // An image that is made to be a service has its own users, folder and entry point.
    const process = { argv, variables, folder: "", network, user };
    const asMade = typeof command === "string" ? {} : { Entrypoint: undefined, Cmd: command };
    return createContainer(docker, { ...place, files: [] }, process, false, asMade);
  }
  const account = accountOf(user);
  const given = pastProxy(order, {
    USER: account.name,
    HOME: SERVICE_HOME,
    ...order.variables,
    ...variables,
  });
  const files = [...(sandbox.files ?? []), openFolderEntry(SERVICE_HOME.slice(1))];
  return createContainer(
    docker,
    { ...place, files },
    {
      argv,
      variables: ownImage || !order.machine.image ? onNixery(given) : given,
      folder: WORKSPACE,
      network,
      user: account.ids,
    },
  );
}
