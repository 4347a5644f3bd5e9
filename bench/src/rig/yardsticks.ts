// Debian's own servers, on loopback, over the same repositories.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, globSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { knotSshdSettings, startOpenSsh } from "../../../e2e/support/openssh.ts";
import type { Rig } from "./rig.ts";

const UNPACKED = join(import.meta.dirname, "../../../.tools/lighttpd");

export const LIBRARY_PATH = `LD_LIBRARY_PATH=${globSync(join(UNPACKED, "{usr/,}lib/*-linux-*")).join(":")}`;

/** A file of a Debian package, installed or unpacked. */
export function packaged(path: string): string {
  const found = [path, join(UNPACKED, path)].find((each) => existsSync(each));
  if (!found) throw new Error(`the benchmark needs ${path}`);
  return found;
}

/** OpenSSH, serving bare repositories by their paths, or handing over to the knot. */
export function openSsh(rig: Rig, kind: "plainSsh" | "knotSsh"): Promise<string> {
  return rig.once(kind, async () => {
    const dir = join(rig.dir, kind);
    await mkdir(dir);
    const plain = [`AuthorizedKeysFile "${rig.network.accounts[0].sshKey}.pub"`, "StrictModes no"];
    const { url, stop } = await startOpenSsh(
      dir,
      rig.port(kind),
      kind === "plainSsh" ? plain : knotSshdSettings(join(rig.dir, "knot/repos")),
    );
    rig.cleanup.defer(stop);
    return url;
  });
}

/** lighttpd, with cgit at `/cgit/NAME` and `git http-backend` at `/git/NAME`. */
export function webServer(rig: Rig): Promise<{ url: string; pid: number }> {
  return rig.once("web", async () => {
    const repos = join(rig.dir, "knot/repos", rig.network.accounts[0].did);
    const [cgitrc, config] = [join(rig.dir, "cgitrc"), join(rig.dir, "lighttpd.conf")];
    const listed = ["usual", "large"].map(
      (name) => `repo.url=${name}\nrepo.path=${join(repos, name)}\n`,
    );
    await writeFile(cgitrc, `cache-size=0\nvirtual-root=/cgit/\n${listed.join("")}`);
    const backend = join((await rig.run("git", "--exec-path")).trim(), "git-http-backend");
    const variables = {
      CGIT_CONFIG: cgitrc,
      GIT_PROJECT_ROOT: repos,
      GIT_HTTP_EXPORT_ALL: "1",
      LD_LIBRARY_PATH: LIBRARY_PATH.split("=")[1],
    };
    await writeFile(
      config,
      `server.bind = "127.0.0.1"
server.port = ${rig.port("web")}
server.document-root = "${rig.dir}/plainSsh"
server.stream-response-body = 2
server.modules = ("mod_alias", "mod_setenv", "mod_cgi")
alias.url = ("/cgit" => "${packaged("/usr/lib/cgit/cgit.cgi")}", "/git" => "${backend}")
cgi.assign = ("" => "")
setenv.add-environment = (${Object.entries(variables)
        .map(([name, value]) => `"${name}" => "${value}"`)
        .join(", ")})
`,
    );
    const args = [
      LIBRARY_PATH,
      packaged("/usr/sbin/lighttpd"),
      "-D",
      "-m",
      packaged("/usr/lib/lighttpd"),
      "-f",
      config,
    ];
    const child = spawn("env", args, { stdio: ["ignore", "ignore", "pipe"] });
    rig.cleanup.defer(() => void child.kill());
    const [said] = await once(child.stderr, "data");
    if (!String(said).includes("server started")) throw new Error(`lighttpd failed: ${said}`);
    child.stderr.resume();
    return { url: `http://127.0.0.1:${rig.port("web")}`, pid: child.pid ?? 0 };
  });
}
