import { basename, dirname, join } from "node:path";
import { ask, managedVersions, newestFirst } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { choose, type Order } from "./recipe.ts";

/** Asked of a virtual environment, this tells of the installation beneath it. */
const ABOUT = `import os, platform, sys, sysconfig
print(platform.python_version())
print(os.path.realpath(getattr(sys, "_base_executable", sys.executable)))
print(os.path.realpath(sys.base_prefix))
print(os.path.realpath(os.path.dirname(os.__file__)))
print(sysconfig.get_config_var("WHEEL_PKG_DIR") or "")`;

/** As in nixpkgs, nothing is installed beside the standard library, and pip comes with a venv. */
const LEFT_OUT =
  /^(site-packages|test|idlelib|tkinter|turtledemo|sitecustomize\.py)$|\/tests?$|\.opt-\d\.pyc$|\.a$|\/_tkinter\./;

export async function python(order: Order): Promise<StorePath> {
  const elsewhere = managedVersions("python").map((root) => join(root, "bin/python3"));
  const names: [string, string] = ["python3", `python${order.version}`];
  const found = await choose(order, names, elsewhere, async (path) => {
    const answer = await ask(path, ["-I", "-c", ABOUT]);
    const [version = "", program = "", prefix = "", library = "", wheels] = answer.split("\n");
    return { version, program, prefix, library, wheels };
  });
  const store = new StorePath(`python3-${found.version}`, found.program, found.prefix);
  const release = basename(found.library);
  // A venv looks for the library from where its maker was started, and from /bin would not find it.
  store.set(`libexec/${release}`, { copyOf: found.program });
  for (const name of ["python", "python3", release]) {
    if (name !== release) store.set(`libexec/${name}`, { linkTo: release });
    store.set(`bin/${name}`, { text: `#!/bin/sh\nexec ${store.path}/libexec/${name} "$@"\n` });
  }
  store.copy(found.library, { skip: LEFT_OUT });
  store.copy(join(found.prefix, "include", release));
  if (found.prefix !== "/usr")
    for (const path of newestFirst("libpython3.*.so.*", dirname(found.library))) store.copy(path);
  // Debian keeps the pip for new environments apart.
  if (found.wheels) store.copyFixed(found.wheels.replace(/\/$/, ""));
  store.addTimeZones();
  return store;
}
