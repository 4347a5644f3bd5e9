import { access, constants, stat } from "node:fs/promises";
import { describeError } from "../errors.ts";

/** `run` says what it found, or throws. `fix` is for a failure that names none of its own. */
export type Check = [name: string, run: () => Promise<string>, fix: string];

/** A check's complaint, with what to do about it. */
export class Fault extends Error {
  readonly fix: string;

  constructor(problem: string, fix: string) {
    super(problem);
    this.fix = fix;
  }
}

/** Prints a line for each check, with a fix for each fault. Returns the exit code. */
export async function runChecks(checks: Check[]): Promise<number> {
  let exitCode = 0;
  for (const [name, run, fix] of checks) {
    try {
      console.log(`ok     ${name}: ${await run()}`);
    } catch (error) {
      exitCode = 1;
      const advice = (error instanceof Fault ? error.fix : fix).replaceAll("\n", "\n       ");
      console.log(`FAULT  ${name}: ${describeError(error)}\n       fix: ${advice}`);
    }
  }
  return exitCode;
}

export function permissionsCheck(
  name: string,
  { writable, secret }: { writable: string[]; secret: string[] },
): Check {
  const run = async (): Promise<string> => {
    for (const path of [...writable, ...secret]) await access(path, constants.W_OK);
    for (const path of secret)
      if (((await stat(path)).mode & 0o077) !== 0)
        throw new Fault(`other users can open ${path}`, `chmod go-rwx ${path}`);
    return `the ${name}'s files are its own`;
  };
  return [
    "permissions",
    run,
    `start the ${name} once, and run this as the user that it runs as, who must own its folders`,
  ];
}
