import { cpSync, globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";

/** These hold compiled code, so they are installed with the package. */
const NATIVE = ["better-sqlite3", "@napi-rs/keyring"];
const OAUTH_UI_MANIFEST = "@atproto/oauth-provider-ui/bundle-manifest.json";

/** The PDS finds its sign-in pages' assets by package name, which a bundle no longer has. */
const shipOauthUi: Rolldown.Plugin = {
  name: "ship-oauth-ui",
  transform: {
    filter: { id: /oauth-provider\/dist\/router\/assets\/assets\.js$/ },
    handler(code, id) {
      const assets = dirname(createRequire(id).resolve(OAUTH_UI_MANIFEST));
      cpSync(assets, "dist/oauth-ui", { recursive: true, filter: (f) => !f.endsWith(".map") });
      return code.replace(OAUTH_UI_MANIFEST, "./oauth-ui/bundle-manifest.json");
    },
  },
};

/**
 * `@atproto/identity` loads two more releases of undici for the fetch that it uses when it is given
 * none. A service always gives it the guarded one, and idles in less memory without them.
 */
const dropDefaultFetch: Rolldown.Plugin = {
  name: "drop-default-fetch",
  load: {
    filter: { id: /@atproto\/identity\/dist\/fetch\.js$/ },
    handler: () => `export function createDefaultFetch() {
      throw new Error("an identity resolver must be given the guarded fetch");
    }`,
  },
};

/** One stylesheet from a file for each feature, with the base first. */
const joinStyles: Rolldown.Plugin = {
  name: "join-styles",
  generateBundle() {
    const paths = new Set(["appview/styles/base.css", ...globSync("appview/styles/*.css").sort()]);
    const source = [...paths].map((path) => readFileSync(path, "utf8")).join("\n");
    this.emitFile({ type: "asset", fileName: "skein.css", source });
  },
};

/** Each call is a bundle of its own, so that no program loads another's dependencies. */
function program(entry: Record<string, string>, plugins: Rolldown.Plugin[] = []): UserConfig {
  return {
    entry,
    plugins,
    // Two bundles can give one name, hash included, to chunks that differ.
    outputOptions: { chunkFileNames: `${Object.keys(entry)[0]}.[name].js` },
    platform: "node",
    target: "node24",
    clean: false,
    dts: false,
    shims: true,
    fixedExtension: false,
    checks: { eval: false, pluginTimings: false },
    deps: {
      alwaysBundle: (id) => !NATIVE.includes(id),
      neverBundle: [
        ...NATIVE,
        "bufferutil",
        "utf-8-validate",
        "cpu-features",
        "pg-native",
        /\.node$/,
      ],
      onlyBundle: false,
    },
  };
}

export default defineConfig([
  program({ skein: "cli/src/main.ts" }),
  program({ knot: "knot/src/main.ts" }, [dropDefaultFetch]),
  program({ spindle: "spindle/src/main.ts" }, [dropDefaultFetch]),
  program({ appview: "appview/src/main.ts" }),
  program(
    {
      "devnet-plc": "devnet/src/plc/main.ts",
      "devnet-pds": "devnet/src/pds/main.ts",
      "devnet-jetstream": "devnet/src/jetstream/main.ts",
      "devnet-registry": "devnet/src/registry/main.ts",
    },
    [shipOauthUi],
  ),
  {
    entry: "appview/src/browser/*.ts",
    outDir: "dist/assets",
    plugins: [joinStyles],
    platform: "browser",
    target: "es2022",
    minify: true,
    clean: false,
    dts: false,
  },
]);
