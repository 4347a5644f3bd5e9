// Everything that a workspace's containers start from: images, volumes, a network and users.
import { posix } from "node:path";
import type { PlanService } from "@skein/workflow/plan";
import type Docker from "dockerode";
import type { Machine, NewEntry, Variables } from "../executor.ts";
import { openFolderEntry } from "../entries.ts";
import { type Account, Accounts } from "./accounts.ts";
import type { Limits, Sandbox } from "./containers.ts";
import type { Images } from "./images.ts";
import { Keeper } from "./keeper.ts";
import { type NixVolumes, volumeMount } from "./nix-volume.ts";

export const ROOT = "/tangled";
export const STEP_HOME: string = posix.join(ROOT, "home");
export const SERVICE_HOME = "/home/service";
const OWN_NETWORK = "bridge";

/** This says what one workflow's containers need, before any of it is made. */
export interface SetupOrder {
  name: string;
  packages: string[];
  machine: Machine;
  labels: Record<string, string>;
  network: string;
  limits: Limits;
  runtime?: string;
  /** These are what the operator gives every step. */
  variables?: Variables;
  images: Pick<Images, "get">;
  nixVolumes: NixVolumes;
}

/** A setup is what was made for one workflow: its images, volumes, users and idle container. */
export interface Setup {
  keeper: Keeper;
  /** This sandbox is for the steps. */
  sandbox: Sandbox;
  /** This holds the image of each service that has one of its own, by the service's name. */
  serviceImages: Map<string, string>;
  /** Anyone may write to these folders, once `fill` has opened them. */
  openFolders: NewEntry[];
  /** With no name, it gives the image's own user. */
  accountOf(user: string | undefined): Account;
}

export async function setUp(
  docker: Docker,
  order: SetupOrder,
  say: (line: string) => Promise<void>,
  signal: AbortSignal,
): Promise<Setup> {
  const { name, packages, machine, labels: Labels, network, limits, runtime, images } = order;
  const shared = [...new Set(["/tmp", ...machine.services.flatMap((each) => each.sharedFolders)])];
  const mounts = [ROOT, ...shared].map((folder, index) => volumeMount(`${name}-${index}`, folder));
  const pulled = images.get({ image: machine.image, packages }, say, signal);
  const parts = [
    pulled,
    ...mounts.map(({ Source }) => docker.createVolume({ Name: Source, Labels })),
    network === OWN_NETWORK && docker.createNetwork({ Name: name, Driver: "bridge", Labels }),
  ];
  // Nothing may still be in the making when a failure releases the workspace.
  await Promise.allSettled(parts);
  await Promise.all(parts);
  const serviceImages = new Map<string, string>();
  for (const service of machine.services.filter(hasOwnImage))
    serviceImages.set(service.name, await images.get(service, say, signal));

  const imageId = await pulled;
  const own = network === OWN_NETWORK ? name : network;
  const bare: Sandbox = { imageId, labels: Labels, mounts, network: own, limits, runtime };
  const keeper = await Keeper.start(docker, bare, machine, signal);
  const { accounts, accountOf } = await enrolUsers(docker, keeper, imageId, machine, signal);
  const nix = machine.image
    ? []
    : [await order.nixVolumes.create(`${name}-nix`, bare, keeper.container, say, signal)];
  const services = { containerId: keeper.container.id, network: machine.network };
  const sandbox: Sandbox = {
    ...bare,
    mounts: [...mounts, ...nix],
    files: [...accounts.files(), openFolderEntry("var/tmp")],
    services: machine.services.length > 0 ? services : undefined,
  };
  const openFolders = shared.map((folder) => openFolderEntry(folder.slice(1)));
  return { keeper, sandbox, serviceImages, openFolders, accountOf };
}

function hasOwnImage({ image, packages }: PlanService): boolean {
  return image !== undefined || packages !== undefined;
}

/** Services and steps get the same ids, so that each can read what it left for the other. */
async function enrolUsers(
  docker: Docker,
  keeper: Keeper,
  imageId: string,
  { image, users, services }: Machine,
  signal: AbortSignal,
): Promise<Pick<Setup, "accountOf"> & { accounts: Accounts }> {
  const accounts = image
    ? new Accounts(
        await keeper.readText("etc/passwd", signal),
        await keeper.readText("etc/group", signal),
      )
    : new Accounts();
  const usual = (image && (await docker.getImage(imageId).inspect()).Config.User) || "0";
  const known = new Map<string, Account>();
  for (const { user } of services.filter((service) => !service.image))
    if (user) known.set(user, accounts.enrol(user, SERVICE_HOME));
  for (const user of users) known.set(user, accounts.enrol(user, STEP_HOME));
  const fallback = accounts.enrol(usual, STEP_HOME);
  return {
    accounts,
    accountOf(user) {
      const account = user ? known.get(user) : fallback;
      if (!account) throw new Error(`the workspace was not told of the user ${user}`);
      return account;
    },
  };
}
