// Which registries a workflow may name, and the operator's credentials for them.
import { lookup } from "node:dns/promises";
import { readFile } from "node:fs/promises";
import { allowsAddress, type OutboundPolicy } from "@skein/runtime/outbound/policy";
import { DEFAULT_REGISTRY } from "@skein/workflow/image-name";
import type Docker from "dockerode";
import { z } from "zod";

const authFileSchema = z.object({
  auths: z.record(
    z.string(),
    z.object({ auth: z.string().optional(), identitytoken: z.string().optional() }),
  ),
});

/** These rules say which registries a workflow's `image` may come from. */
export interface RegistryRules {
  registries?: string[];
  /** The policy is absent on someone's own machine, where any address is theirs to name. */
  outbound?: OutboundPolicy;
}

/** Says why an image may not be pulled. `image` begins with its registry, and has no tag. */
export async function registryRefusal(
  { registries, outbound }: RegistryRules,
  image: string,
): Promise<string | undefined> {
  if (registries) {
    if (registries.some((start) => `${image}/`.startsWith(`${start}/`))) return undefined;
    return registries.length > 0
      ? `this spindle takes images only from ${registries.join(", ")}`
      : "this spindle runs only Nixery's images; list `dependencies` in place of `image`";
  }
  const { hostname } = new URL(`http://${image}`);
  if (!outbound || hostname === DEFAULT_REGISTRY) return undefined;
  const found = await lookup(hostname.replace(/^\[|\]$/g, ""), { all: true }).catch(() => []);
  return found.every(({ address }) => allowsAddress({ ...outbound, public: true }, address))
    ? undefined
    : `${hostname} is a private address, and this spindle's operator has not listed it as a registry`;
}

/** The file is read each time, since many registries' passwords last only hours. */
export async function credentialsFor(
  authFile: string | undefined,
  image: string,
): Promise<Docker.AuthConfig | undefined> {
  if (!authFile) return undefined;
  const { auths } = await readAuthFile(authFile);
  const [registry = ""] = image.split("/");
  const [, entry] = Object.entries(auths).find(([key]) => registryOfKey(key) === registry) ?? [];
  if (!entry) return undefined;
  const [username, ...rest] = String(Buffer.from(entry.auth ?? "", "base64")).split(":");
  const { identitytoken } = entry;
  return {
    serveraddress: registry,
    username,
    password: rest.join(":"),
    identitytoken,
  } as Docker.AuthConfig;
}

export async function readAuthFile(path: string): Promise<z.output<typeof authFileSchema>> {
  try {
    return authFileSchema.parse(JSON.parse(await readFile(path, "utf8")));
  } catch {
    // A parser's own message would quote the file, in a log that others read.
    throw new Error(
      "SPINDLE_PIPELINES_REGISTRY_AUTH_FILE is not a readable JSON file with `auths`",
    );
  }
}

/** `docker login` files Docker Hub under `https://index.docker.io/v1/`. */
function registryOfKey(key: string): string {
  const [host = ""] = key.replace(/^https?:\/\//, "").split("/");
  return host.replace(/^(index|registry-1)\.docker\.io$/, DEFAULT_REGISTRY);
}
