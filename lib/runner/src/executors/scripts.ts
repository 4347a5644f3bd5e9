import type { Argv } from "@skein/runtime/programs";

/** Runs a script on an image that is not known: with bash if it has one, and else with `sh`. */
export function scriptArgv(script: string): Argv {
  const choose = 'command -v bash > /dev/null && exec bash -c "$0"; exec sh -c "$0"';
  return ["sh", "-c", choose, script];
}
