// What steps are told, so that their tools fetch as this machine's do.
import { UserError } from "@skein/runtime/errors";
import type { Environment } from "@skein/runtime/settings";
import { z } from "zod";
import { AUTHORITY_VARIABLES, DEBIAN_BUNDLE } from "../registry/authorities.ts";

export type Variables = Record<string, string>;

const MIRROR =
  /^(npm_config_registry|NPM_CONFIG_REGISTRY|COREPACK_NPM_REGISTRY|PIP_(EXTRA_)?INDEX_URL|UV_(DEFAULT_INDEX|INDEX_URL)|GO(PROXY|SUMDB|NOSUMDB|NOPROXY|PRIVATE))$/;
const PROXY = /^(https?|all|no)_proxy$/i;
/** Any step could print it. */
const HAS_LOGIN = /@/;
/** A workflow's services answer there. */
const LOOPBACK = "localhost,127.0.0.1,::1";

function chosen(env: Environment, names: RegExp): Variables {
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value && names.test(name) && !HAS_LOGIN.test(value) ? [[name, value]] : [],
    ),
  );
}

export function mirrorVariables(env: Environment): Variables {
  return chosen(env, MIRROR);
}

/** For steps that reach this machine's proxy by themselves. */
export function machineProxyVariables(env: Environment): Variables {
  return chosen(env, PROXY);
}

/** Each names a file of this machine's, which the stand-in adds to its images' bundle. */
export function authorityVariables(env: Environment): Variables {
  return Object.fromEntries(
    AUTHORITY_VARIABLES.filter((name) => env[name]).map((name) => [name, DEBIAN_BUNDLE]),
  );
}

/** Tools disagree on the case of these names. */
export function proxyVariables(url: string): Variables {
  const values = Object.entries({ http_proxy: url, https_proxy: url, no_proxy: LOOPBACK });
  return {
    ...Object.fromEntries(values),
    ...Object.fromEntries(values.map(([name, value]) => [name.toUpperCase(), value])),
    NODE_USE_ENV_PROXY: "1",
    // No name server is in reach, and a look-up would wait many seconds to learn that.
    RES_OPTIONS: "timeout:1 attempts:1",
  };
}

/** A clone's `origin` is at `localhost`, which in a container is the container. */
export function knotVariables(knotHost: string, relayAddress: string): Variables {
  // This is where `git -c` adds its settings. A workflow may want `GIT_CONFIG_COUNT` for itself.
  return { GIT_CONFIG_PARAMETERS: `'http.curloptResolve=${knotHost}:${relayAddress}'` };
}

/** The value for `SPINDLE_PIPELINES_VARIABLES`. Those that the shell gives to steps win. */
export function withOwnVariables(variables: Variables, env: Environment): string {
  const text = env.SPINDLE_PIPELINES_VARIABLES || env.SPINDLE_NIXERY_PIPELINES_VARIABLES || "{}";
  try {
    const own = z.record(z.string(), z.string()).parse(JSON.parse(text));
    return JSON.stringify({ ...variables, ...own });
  } catch {
    throw new UserError("SPINDLE_PIPELINES_VARIABLES must be a JSON object of texts");
  }
}
