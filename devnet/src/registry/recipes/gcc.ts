import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ask, newestFirst } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { BINUTILS } from "./plain.ts";
import { choose, type Order } from "./recipe.ts";

/** Other languages, link-time optimisation and the sanitizers would double its size. */
const LEFT_OUT =
  /^(ada.*|cc1obj.*|d21|f951|finclude|g\+\+-mapper-server|gnat1|go1|lto1|plugin|lib(gfortran|backtrace|[a-z]+san)[._].*)$/;
const C_LIBRARY = "{*crt*.o,lib{c,c_nonshared,dl,m,m-*,mvec,pthread,resolv,rt,util}.{a,so}}";

/** As in nixpkgs, each compiler is a script that tells the real one where the C library is. */
export async function gcc(order: Order): Promise<StorePath> {
  const { machine } = order;
  const names: [string, string] = ["gcc", `gcc-${order.version}`];
  const { version, driver } = await choose(order, names, [], async (path) => {
    const driver = realpathSync(path);
    // ccache and the like also answer to this name.
    if (!basename(driver).includes("gcc")) return undefined;
    return { version: await ask(path, ["-dumpfullversion"]), driver };
  });
  const store = new StorePath(`gcc-${version}`, driver);
  const beside = (name: string): string =>
    join(dirname(driver), basename(driver).replace("gcc", name));
  const drivers = {
    cc: driver,
    gcc: driver,
    "c++": beside("g++"),
    "g++": beside("g++"),
    cpp: beside("cpp"),
  };
  for (const [name, path] of Object.entries(drivers).filter(([, each]) => existsSync(each))) {
    store.copy(path);
    const text = `#!/bin/sh\nexec ${store.placeOf(path)} --sysroot=${store.path} -B${store.path}/bin "$@"\n`;
    store.set(`bin/${name}`, { text });
  }
  for (const name of BINUTILS.split(" ")) {
    const path = await machine.program(name);
    if (path) store.addProgram(name, path);
  }
  const folderOf = async (question: string): Promise<string> =>
    dirname(resolve(await ask(driver, [question])));
  for (const question of ["-print-prog-name=cc1", "-print-libgcc-file-name"])
    store.copy(await folderOf(question), { skip: LEFT_OUT });
  for (const path of newestFirst(C_LIBRARY, await folderOf("-print-file-name=crt1.o")))
    store.copy(path);
  for (const path of await standardHeaders(version)) store.copy(path);
  // Its programs load these, and the linker's scripts name them from the root that it is given.
  for (const name of ["libstdc++.so.6", "libatomic.so.1", "libgomp.so.1", "libmvec.so.1"]) {
    const path = resolve(await ask(driver, [`-print-file-name=${name}`]));
    if (existsSync(path)) store.libraries.set(name, path);
  }
  for (const name of ["lib", "lib64"]) store.set(name, { linkTo: `/${name}` });
  return store;
}

/** Only Debian's lists tell these from the headers of whatever else is installed. */
async function standardHeaders(version: string): Promise<string[]> {
  const packages = ["libc6-dev", "linux-libc-dev", `libstdc++-${parseInt(version)}-dev`];
  const headers = (await ask("dpkg-query", ["--listfiles", ...packages]))
    .split("\n")
    .filter(
      (path) =>
        path.startsWith("/usr/include/") && statSync(path, { throwIfNoEntry: false })?.isFile(),
    );
  return headers.length > 0 ? headers : ["/usr/include"];
}
