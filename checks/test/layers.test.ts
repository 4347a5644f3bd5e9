import { expect, test } from "vitest";
import { forwarderFaults, layerFaults, packageFaults } from "../src/layers.ts";
import { parseModule } from "../src/modules.ts";

const LAYERING = { platform: ["web", "config.ts"], core: ["repos"] };
const SOUND = {
  "config.ts": "",
  "web/layout.tsx": 'import "../config.ts"; export const Layout = () => <p />;',
  "repos/store.ts": 'import { Layout } from "../web/layout.tsx";',
  "issues/page.ts": 'import "../repos/store.ts";',
  "pulls/page.ts": 'import "../issues/page.ts";',
  "server.ts": 'import "./pulls/page.ts";',
};

const modulesOf = (files) =>
  Object.entries({ ...SOUND, ...files }).map(([path, text]) =>
    parseModule(`app/src/${path}`, text),
  );
const faultsOf = (files) => layerFaults("app", LAYERING, modulesOf(files));

test("imports that point down pass", () => {
  expect(faultsOf({})).toEqual([]);
});

test.each([
  'import { page } from "../issues/page.ts";',
  'import type { Page } from "../issues/page.ts";',
  'export * from "../issues/page.ts";',
  'export { page } from "../issues/page.ts";',
  'const load = () => import("../issues/page.ts");',
  'type Page = import("../issues/page.ts").Page;',
  'import { page } from "@skein/app/issues/page";',
])("core may not reach a feature by `%s`", (text) => {
  expect(faultsOf({ "repos/frame.ts": text })).toEqual([
    "app/src/repos/frame.ts (core) imports app/src/issues/page.ts (features)",
  ]);
});

test("a feature may not import the composition", () => {
  expect(faultsOf({ "issues/list.ts": 'import type { All } from "../server.ts";' })).toEqual([
    "app/src/issues/list.ts (features) imports app/src/server.ts (composition)",
  ]);
});

test("a cycle of folders is named with its imports, though no files form one", () => {
  const [fault, ...others] = faultsOf({ "issues/deep/links.ts": 'import "../../pulls/other.ts";' });
  expect(others).toEqual([]);
  expect(fault).toContain("a cycle: issues → pulls → issues");
  expect(fault).toContain("app/src/issues/deep/links.ts imports app/src/pulls/other.ts");
});

test("a name in layers.json that is gone is a fault", () => {
  expect(layerFaults("app", { ...LAYERING, composition: ["old"] }, modulesOf({}))).toEqual([
    "app/layers.json names old, which is gone",
  ]);
});

test("a forwarder may point anywhere, and nothing may import it", () => {
  const forwarder = { "web/app.ts": '// A released path.\nexport * from "../server.ts";' };
  expect(faultsOf(forwarder)).toEqual([]);
  expect(forwarderFaults(modulesOf(forwarder))).toEqual([]);
  const used = modulesOf({ ...forwarder, "web/layout.tsx": 'import "./app.ts";' });
  expect(forwarderFaults(used)).toEqual([expect.stringContaining("imports app/src/web/app.ts")]);
});

test("packages may form no cycle", () => {
  const down = parseModule("lib/forge/src/a.ts", 'import "@skein/atproto/b";');
  const up = parseModule("lib/atproto/src/c.ts", 'import "../../forge/src/a.ts";');
  expect(packageFaults([down])).toEqual([]);
  expect(packageFaults([down, up])).toEqual([expect.stringContaining("a cycle")]);
});
