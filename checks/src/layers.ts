import type { Module } from "./modules.ts";

/** From the bottom up. */
const LAYERS = ["platform", "core", "features", "composition"] as const;

type Layer = (typeof LAYERS)[number];

/**
 * A service's `layers.json`. It names folders and files of `src/`. Any other folder is a feature,
 * and any other file belongs to the composition.
 */
export type Layering = Partial<Record<Exclude<Layer, "features">, string[]>>;

/** One import for each pair of folders, by importing folder and then imported folder. */
type Edges = Map<string, Map<string, string>>;

/** Says where a service's imports point up or its folders form a cycle. */
export function layerFaults(service: string, layering: Layering, modules: Module[]): string[] {
  const prefix = `${service}/src/`;
  const folderOf = (path: string): string => path.slice(prefix.length).split("/")[0] ?? "";
  const layerOf = (folder: string): Layer =>
    LAYERS.find((layer) => layer !== "features" && layering[layer]?.includes(folder)) ??
    (folder.includes(".") ? "composition" : "features");

  const faults: string[] = [];
  const edges: Edges = new Map();
  for (const { path, imports, isForwarder } of modules) {
    if (isForwarder || !path.startsWith(prefix)) continue;
    const from = folderOf(path);
    const out = edges.get(from) ?? new Map<string, string>();
    edges.set(from, out);
    for (const imported of imports.filter((each) => each.startsWith(prefix))) {
      const to = folderOf(imported);
      if (LAYERS.indexOf(layerOf(to)) > LAYERS.indexOf(layerOf(from)))
        faults.push(`${path} (${layerOf(from)}) imports ${imported} (${layerOf(to)})`);
      else if (to !== from) out.set(to, `${path} imports ${imported}`);
    }
  }
  for (const folder of Object.values(layering).flat())
    if (!edges.has(folder)) faults.push(`${service}/layers.json names ${folder}, which is gone`);
  return [...faults, ...cycleFaults(edges)];
}

/** The workspace's packages may form no cycle either. */
export function packageFaults(modules: Module[]): string[] {
  const packageOf = (path: string): string => path.replace(/\/src\/.*/, "");
  const edges: Edges = new Map();
  for (const { path, imports } of modules.filter(({ isForwarder }) => !isForwarder)) {
    const out = edges.get(packageOf(path)) ?? new Map<string, string>();
    edges.set(packageOf(path), out);
    for (const imported of imports)
      if (packageOf(imported) !== packageOf(path))
        out.set(packageOf(imported), `${path} imports ${imported}`);
  }
  return cycleFaults(edges);
}

/** A forwarder is above every layer, so nothing here may import one. */
export function forwarderFaults(modules: Module[]): string[] {
  const forwarders = new Set(modules.flatMap(({ path, isForwarder }) => (isForwarder ? path : [])));
  return modules.flatMap(({ path, imports, isForwarder }) =>
    imports
      .filter((imported) => !isForwarder && forwarders.has(imported))
      .map((imported) => `${path} imports ${imported}, which only keeps a released path working`),
  );
}

function cycleFaults(edges: Edges): string[] {
  const faults: string[] = [];
  const finished = new Set<string>();
  const walk = (node: string, trail: { node: string; example: string }[]): void => {
    const start = trail.findIndex((step) => step.node === node);
    if (start >= 0) {
      const cycle = trail.slice(start);
      const names = [...cycle.map((step) => step.node), node].join(" → ");
      faults.push([`a cycle: ${names}`, ...cycle.map((step) => step.example)].join("\n    "));
    } else if (!finished.has(node)) {
      for (const [next, example] of edges.get(node) ?? [])
        walk(next, [...trail, { node, example }]);
      finished.add(node);
    }
  };
  for (const node of edges.keys()) walk(node, []);
  return faults;
}
