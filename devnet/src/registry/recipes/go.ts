import { join } from "node:path";
import { ask, managedVersions, newestFirst } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { choose, type Order } from "./recipe.ts";

/** Go's own tests are nearly half of it. */
const LEFT_OUT = /^(api|doc|test)$|\/testdata$|_test\.go$/;

export async function go(order: Order): Promise<StorePath> {
  const roots = [...managedVersions("go"), "/usr/local/go", ...newestFirst("usr/lib/go-*")];
  const elsewhere = roots.map((root) => join(root, "bin/go"));
  const { version, root } = await choose(order, ["go"], elsewhere, async (path) => {
    const answer = await ask(path, ["env", "GOVERSION", "GOROOT"], { GOTOOLCHAIN: "local" });
    const [name = "", root = ""] = answer.split("\n");
    return { version: /\d[\d.]*/.exec(name)?.[0] ?? "", root };
  });
  const store = new StorePath(`go-${version}`, join(root, "bin/go"));
  const to = join(store.path, "share/go");
  store.copy(root, { to, skip: LEFT_OUT });
  for (const name of ["go", "gofmt"]) store.set(`bin/${name}`, { linkTo: join(to, "bin", name) });
  return store;
}
