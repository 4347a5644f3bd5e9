import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of a program on PATH or in the system's sbin folders. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/sbin"];
  return folders
    .filter((folder) => folder.startsWith("/"))
    .map((folder) => join(folder, name))
    .find(isExecutableFile);
}

function isExecutableFile(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export type Argv = [program: string, ...args: string[]];

/** Has the kernel signal the program when this process dies, even by `kill -9`. */
export function tiedToParent(signal: "TERM" | "KILL", argv: Argv): Argv {
  const setpriv = findProgram("setpriv");
  return setpriv ? [setpriv, "--pdeathsig", signal, "--", ...argv] : argv;
}
