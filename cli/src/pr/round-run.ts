import { readPipeline } from "../ci/find.ts";
import type { Forge } from "../forge/forge.ts";
import { poll } from "../forge/poll.ts";

const ARRIVAL_MS = 5000;

/** So that a `ci watch` which follows knows of the round's pipeline, and not only of the push's. */
export async function untilRoundIsListed(
  forge: Forge,
  pull: { repo: string; number: number },
  round: number,
): Promise<void> {
  const look = async (): Promise<boolean> => {
    const found = await forge.read("dev.skein.appview.getPull", pull);
    if (found.pull.rounds.length <= round) return false;
    const id = found.builds.find((build) => build.round === round)?.kept.pipeline;
    return !id || (await readPipeline(forge, pull.repo, { id })) !== undefined;
  };
  // The round is written, whatever the appview says.
  await poll(look, ARRIVAL_MS).catch(() => undefined);
}
