// What makes a container's first process behave as an ordinary machine's does. It is written for
// `sh`, since a daemon's own init is a program that the operator may not have installed.
import type { Argv } from "@skein/runtime/programs";

/**
 * A shell that waits for a command also reaps the background processes that the command leaves to
 * it.
 */
export const STAY_AS_INIT = `"$@"; exit $?`;

/** With no network a daemon leaves the host's name out of `/etc/hosts`, which Java looks up. */
export const NAME_HOST = `{ read -r host < /proc/sys/kernel/hostname &&
  echo "127.0.1.1 $host" >> /etc/hosts; } 2> /dev/null`;

export function underInit(argv: Argv, workdir = "."): Argv {
  const script = `(${NAME_HOST}); cd -- "$1" > /dev/null || exit; unset OLDPWD; shift; ${STAY_AS_INIT}`;
  return ["sh", "-c", script, "step", workdir, ...argv];
}
