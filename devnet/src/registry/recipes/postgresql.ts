import { readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraryPath } from "../libraries.ts";
import { ask, managedVersions, newestFirst } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { choose, type Order } from "./recipe.ts";

const DEBIAN_SERVERS = "usr/lib/postgresql/*/bin/postgres";
/** nixpkgs builds it without the JIT compiler, which would bring all of LLVM. */
const LEFT_OUT = /^(bitcode|llvmjit.*|man|pgxs)$|\.a$/;

export async function postgresql(order: Order): Promise<StorePath> {
  const { machine } = order;
  const elsewhere = [
    ...newestFirst(DEBIAN_SERVERS),
    ...machine.unpacked(DEBIAN_SERVERS),
    ...managedVersions("postgres").map((root) => join(root, "bin/postgres")),
  ];
  const { version, server } = await choose(order, ["postgres"], elsewhere, async (path) => {
    const answer = await ask(path, ["--version"], libraryPath(machine));
    return { version: /\d[\d.]*/.exec(answer)?.[0] ?? "", server: realpathSync(path) };
  });
  const bin = dirname(server);
  const store = new StorePath(`postgresql-${version}`, server);
  for (const name of readdirSync(bin))
    if (
      /^(pg_\w+|(cluster|create|drop|init|reindex|vacuum)db|(create|drop)user|pgbench|postgres|psql)$/.test(
        name,
      )
    )
      store.addProgram(name, join(bin, name));
  const folders = await ask(join(bin, "pg_config"), ["--pkglibdir", "--sharedir"]);
  if (!folders) throw new Error(`there is no pg_config beside ${server}`);
  for (const folder of folders.split("\n")) store.copy(folder, { skip: LEFT_OUT });
  store.addTimeZones();
  // Debian's build has its socket in /var/run/postgresql, where nixpkgs' has /run/postgresql.
  store.files.set("/var/run", { linkTo: "/run" });
  return store;
}
