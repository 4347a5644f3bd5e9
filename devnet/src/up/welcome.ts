import { type Network, NETWORK_FILE } from "../network-file.ts";
import { shellWord, sshCommand } from "../seed/accounts.ts";
import type { StepNetwork } from "../step-network/step-network.ts";
import type { EngineChoice } from "./engine.ts";
import type { Layout } from "./layout.ts";
import { hasEngineNetwork, type StepPlace } from "./step-settings.ts";

export function welcomeText(
  layout: Layout,
  network: Network,
  engine: EngineChoice,
  nixery: string | undefined,
  stepNetwork?: StepNetwork,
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

${engineText({ engine, nixery, stepNetwork })}
Data and logs are in ${layout.folder}. Ctrl-C stops everything.`;
}

function engineText(place: StepPlace): string {
  const { engine, nixery } = place;
  if (engine.name === "host") {
    return `WARNING: steps are not isolated. They run as plain processes with your rights, because ${engine.reason}`;
  }
  const images = nixery
    ? `Images come from ${nixery}.`
    : "Images come from a development stand-in for Nixery, made from this machine's programs.\nFor real Nix packages, start with --nixery HOST.";
  return `Steps run in containers, on ${engine.isPrivate ? "a private dockerd" : "this machine's engine"}.\n${networkText(place)}\n${images}`;
}

function networkText(place: StepPlace): string {
  if (place.stepNetwork?.proxyUrl)
    return `They reach the network through a proxy at ${place.stepNetwork.proxyUrl}.`;
  return place.stepNetwork || hasEngineNetwork(place)
    ? "They have the engine's own network, from which git cannot fetch from this knot."
    : "They have no network. To let them install dependencies, start with --step-network.";
}
