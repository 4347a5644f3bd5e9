// Checks the layers of each service that has a `layers.json`.
import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { forwarderFaults, layerFaults, type Layering, packageFaults } from "./layers.ts";
import { readModules } from "./modules.ts";

const root = join(import.meta.dirname, "../..");
const modules = readModules(root);
const services = globSync("*/layers.json", { cwd: root }).map(dirname);

const faults = [
  ...services.flatMap((service) => {
    const text = readFileSync(join(root, service, "layers.json"), "utf8");
    return layerFaults(service, JSON.parse(text) as Layering, modules);
  }),
  ...packageFaults(modules),
  ...forwarderFaults(modules),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`Imports point down in ${services.toSorted().join(", ")}.`);
