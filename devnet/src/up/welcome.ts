import { type Network, NETWORK_FILE } from "../network-file.ts";
import { shellWord, sshCommand } from "../seed/accounts.ts";
import type { EngineChoice } from "./engine.ts";
import type { Layout } from "./layout.ts";

export function welcomeText(
  layout: Layout,
  network: Network,
  engine: EngineChoice,
  nixery: string | undefined,
): string {
  const { appview, knotSsh, accounts, demo } = network;
  const repo = `${demo.owner}/${demo.name}`;
  const accountLines = accounts.map(
    ({ handle, password }, index) =>
      `  ${handle}  password ${password}  (${index === 0 ? "owns everything here" : "has no rights"})`,
  );
  return `
Skein is running at ${appview}

Demo accounts:
${accountLines.join("\n")}

Push a commit from another terminal, then open the link that git prints:
  git clone -c ${shellWord(`core.sshCommand=${sshCommand(layout)}`)} ${knotSsh}/${repo}
  cd ${demo.name}
  git commit --allow-empty -m "Try Skein"
  git push

Point the skein command at this network:
  export SKEIN_NETWORK=${shellWord(layout.path(NETWORK_FILE))}

${engineText(engine, nixery)}
Data and logs are in ${layout.folder}. Ctrl-C stops everything.`;
}

function engineText(engine: EngineChoice, nixery: string | undefined): string {
  if (engine.name === "host") {
    return `WARNING: steps are not isolated. They run as plain processes with your rights, because ${engine.reason}`;
  }
  const images = nixery
    ? `Images come from ${nixery}.`
    : "Images come from a development stand-in for Nixery, made from this machine's programs.";
  return `Steps run in containers, on ${engine.isPrivate ? "a private dockerd" : "this machine's engine"}.\n${images}`;
}
