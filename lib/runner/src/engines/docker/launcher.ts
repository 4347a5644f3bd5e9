// The first process of a container that is started before its turn, and what it is told then.
import type { Process } from "./containers.ts";

export const READY = "ready\n";
/** Steps cannot change what it runs by adding to their profile. */
export const IMAGE_PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

// Bash cannot export every name, and a command line can be read by anyone on the machine. So each
// `NAME=value` travels in a numbered variable, which `env -S` expands. BusyBox's env has no -S.
const SCRIPT = `
env -S true || exit
printf '${READY}'
arguments=()
while read -r kind size && LC_ALL=C read -r -N "$size" text; do
  case $kind in
    variable) export "$text" ;;
    argument) arguments+=("$text") ;;
    folder)
      [[ -d $text ]] || mkdir -p "$text"
      exec env -C "$text" "\${arguments[@]}" < /dev/null ;;
  esac
done`;

/** It becomes the command, which is then the container's first process. If its input ends first, it exits. */
export function launcher(network: boolean): Process {
  return { argv: ["bash", "-c", SCRIPT], variables: { PATH: IMAGE_PATH }, folder: "/", network };
}

/** Nothing for a process with a NUL in it, which no program can be given. */
export function launchOrder({ argv, variables, folder }: Process): string | undefined {
  const pairs = Object.entries(variables).map((pair) => pair.join("="));
  const carriers = pairs.map((_, index) => `V${index}`);
  const envArguments = [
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
