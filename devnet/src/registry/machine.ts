// Finds the programs that this machine really has, behind whatever stands for them on PATH.
import { execFile } from "node:child_process";
import { existsSync, globSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { findProgram } from "@skein/runtime/programs";

const ANSWER_TIMEOUT_MS = 30_000;
const MAX_ANSWER_BYTES = 16 << 20;
/** Their shims are links to one program, where others have a folder named `shims`. */
const SHIM_PROGRAMS = new Map([
  ["mise", "mise"],
  ["rustup", "rustup"],
  ["volta-shim", "volta"],
]);

export class Machine {
  readonly #toolsFolder: string | undefined;

  /** `toolsFolder` holds a folder for each set of Debian's packages that was unpacked. */
  constructor(toolsFolder?: string) {
    this.#toolsFolder = toolsFolder;
  }

  /** The matches in each unpacked set. */
  unpacked(pattern: string): string[] {
    return this.#toolsFolder ? newestFirst(`*/${pattern}`, this.#toolsFolder) : [];
  }

  /** Each program of that name, with the one that a shell would choose first. None is a shim. */
  async *programs(name: string): AsyncGenerator<string> {
    const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/sbin"];
    for (const folder of new Set([...folders, ...this.unpacked("{usr/,}{s,}bin")])) {
      const path = join(folder, name);
      if (!folder.startsWith("/") || !isProgram(path)) continue;
      const real = await behindShim(path);
      if (real) yield real;
    }
  }

  async program(name: string): Promise<string | undefined> {
    for await (const path of this.programs(name)) return path;
    return undefined;
  }
}

async function behindShim(path: string): Promise<string | undefined> {
  const [folder, real] = [dirname(path), realpathSync(path)];
  // pnpm puts scripts here that find their programs by relative paths, which an image lacks.
  if (folder.endsWith("/node_modules/.bin") && real === join(realpathSync(folder), basename(path)))
    return undefined;
  const home = dirname(folder);
  const manager =
    SHIM_PROGRAMS.get(basename(real)) ??
    (basename(folder) === "shims" ? basename(home).replace(/^\./, "") : undefined) ??
    (isSameFile(path, join(folder, "rustup")) ? "rustup" : undefined);
  if (!manager || manager === basename(path)) return path;
  const program = [join(folder, manager), join(home, "bin", manager)].find(isProgram);
  const chosen = await ask(program ?? findProgram(manager) ?? manager, ["which", basename(path)]);
  return chosen && chosen !== path && isProgram(chosen) ? chosen : undefined;
}

/** What version managers have installed of a tool, whichever version is chosen now. */
export function managedVersions(tool: "go" | "node" | "postgres" | "python"): string[] {
  const folder = (variable: string, usual: string): string =>
    process.env[variable] || join(homedir(), usual);
  const asdfName = { go: "golang", node: "nodejs", postgres: "postgres", python: "python" }[tool];
  const own = {
    go: [
      ...newestFirst("sdk/go*", homedir()),
      ...newestFirst("versions/*", folder("GOENV_ROOT", ".goenv")),
    ],
    node: [
      ...newestFirst("versions/node/*", folder("NVM_DIR", ".nvm")),
      ...newestFirst("tools/image/node/*", folder("VOLTA_HOME", ".volta")),
    ],
    postgres: [],
    python: [
      ...newestFirst("versions/*", folder("PYENV_ROOT", ".pyenv")),
      ...newestFirst(".local/share/uv/python/*", homedir()),
    ],
  }[tool];
  return [
    ...own,
    ...newestFirst(
      `installs/${asdfName}/*${tool === "go" ? "/go" : ""}`,
      folder("ASDF_DATA_DIR", ".asdf"),
    ),
    ...newestFirst(`installs/${tool}/*`, folder("MISE_DATA_DIR", ".local/share/mise")),
  ];
}

export function newestFirst(pattern: string, folder = "/"): string[] {
  return globSync(pattern, { cwd: folder })
    .map((path) => join(folder, path))
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
}

/** What a program prints, even if it then fails. */
export function ask(program: string, args: string[], variables: object = {}): Promise<string> {
  const options = {
    cwd: "/",
    env: { ...process.env, LC_ALL: "C", ...variables },
    timeout: ANSWER_TIMEOUT_MS,
    maxBuffer: MAX_ANSWER_BYTES,
  };
  return new Promise((resolve) => {
    execFile(program, args, options, (_failure, output) => resolve(output.trim()));
  });
}

export function isProgram(path: string): boolean {
  if (!existsSync(path)) return false;
  const stats = statSync(path);
  return stats.isFile() && (stats.mode & 0o111) !== 0;
}

function isSameFile(a: string, b: string): boolean {
  return existsSync(b) && statSync(a).ino === statSync(b).ino;
}
