// The first process of a container that is started before its turn, and what it is told then.
import { posix } from "node:path";
import type { Process } from "./containers.ts";
import { NAME_HOST, STAY_AS_INIT } from "./init.ts";

export const READY = "ready\n";
/** Steps cannot change what it runs by adding to their profile. */
export const IMAGE_PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

// Bash cannot export every name, and a command line can be read by anyone on the machine. So each
// `NAME=value` travels in a numbered variable, which `env -S` expands. BusyBox's env has no -S.
const SCRIPT = `
env -S true || exit
${NAME_HOST}
printf '${READY}'
arguments=()
while read -r kind size && LC_ALL=C read -r -N "$size" text; do
  case $kind in
    variable) export "$text" ;;
    argument) arguments+=("$text") ;;
    folder)
      [[ -d $text ]] || mkdir -p "$text"
      exec bash -c '${STAY_AS_INIT}' step env -C "$text" "\${arguments[@]}" < /dev/null ;;
  esac
done`;

/** It starts the command, and sees none of its variables. If its input ends first, it exits. */
export function launcher(network: boolean, user?: string): Process {
  const variables = { PATH: IMAGE_PATH };
  return { argv: ["bash", "-c", SCRIPT], variables, folder: "/", network, user };
}

/** Gives nothing for a process with a NUL in it, which no program can be given. */
export function launchOrder({ argv, variables, folder, workdir }: Process): string | undefined {
  const pairs = Object.entries(variables).map((pair) => pair.join("="));
  const carriers = pairs.map((_, index) => `V${index}`);
  const envArguments = [
    ...(workdir ? [`--chdir=${posix.resolve(folder, workdir)}`] : []),
    ...[...carriers, "PWD", "SHLVL", "_"].map((name) => `--unset=${name}`),
    `-S-- ${carriers.map((name) => `\${${name}}`).join(" ")}`,
    ...argv,
  ];
  const order = [
    ...pairs.map((pair, index) => field("variable", `${carriers[index]}=${pair}`)),
    ...envArguments.map((text) => field("argument", text)),
    field("folder", folder),
  ].join("");
  return order.includes("\0") ? undefined : order;
}

function field(kind: "variable" | "argument" | "folder", text: string): string {
  return `${kind} ${Buffer.byteLength(text)}\n${text}`;
}
