import { mkdir, mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { type Forge, run } from "./forge.ts";
import { SKEIN } from "./up.ts";

/** A person at a machine of their own, with no keychain, whose config names the test network. */
export class Terminal {
  readonly home: string;
  readonly env: Record<string, string>;
  cwd: string;

  constructor(home: string) {
    this.home = this.cwd = home;
    const hosts = `-o StrictHostKeyChecking=accept-new -o UserKnownHostsFile='${home}/known_hosts'`;
    this.env = {
      PATH: process.env.PATH!,
      HOME: home,
      XDG_CONFIG_HOME: join(home, ".config"),
      GIT_CONFIG_GLOBAL: join(home, ".gitconfig"),
      GIT_SSH_COMMAND: `ssh -F /dev/null -i '${home}/key' -o IdentitiesOnly=yes ${hosts}`,
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/no-bus`,
      SKEIN_NETWORK: "",
    };
  }

  static async open({ dir, network }: Forge) {
    const terminal = new Terminal(await mkdtemp(join(dir, "home-")));
    const { appview, plc, pds } = network;
    await terminal.write(
      ".config/tangled/config.yml",
      `appview: ${appview}\nplc: ${plc}\nhandle_resolver: ${pds}\n`,
    );
    await terminal.write(".gitconfig", "[user]\nname=Test\nemail=test@example.com\n");
    return terminal;
  }

  async write(path: string, contents: string | Buffer) {
    await mkdir(join(this.cwd, path, ".."), { recursive: true });
    await writeFile(join(this.cwd, path), contents);
  }

  /** Words are split at spaces. A list is taken as it is. */
  try(words: string | string[], { input, env }: { input?: string; env?: object } = {}) {
    const args = typeof words === "string" ? words.split(" ") : words;
    return run(SKEIN, args, { cwd: this.cwd, env: { ...this.env, ...env }, input });
  }

  async skein(words: string | string[], input?: string) {
    const { code, output, stdout } = await this.try(words, { input });
    expect(code, `${String(words)}: ${output}`).toBe(0);
    return stdout;
  }

  async json(words: string, input?: string) {
    return JSON.parse(await this.skein(`${words} --output json`, input));
  }

  async shell(script: string) {
    const { code, output, stdout } = await run("sh", ["-ec", script], {
      cwd: this.cwd,
      env: this.env,
    });
    expect(code, output).toBe(0);
    return stdout.trim();
  }

  /** Runs a command on a pseudo-terminal, and types `keys` into it. */
  async onTty(words: string, keys = "", env: object = {}) {
    const command = `stty cols 60; '${SKEIN}' ${words}`;
    return run("script", ["-qec", command, "/dev/null"], {
      cwd: this.cwd,
      env: { ...this.env, TERM: "xterm", NO_COLOR: "", ...env },
      input: keys,
    });
  }
}
