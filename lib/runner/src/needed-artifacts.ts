import type { NewEntry } from "./executors/executor.ts";
import { writeTar } from "./executors/entries.ts";
import type { PlannedStep } from "./steps.ts";

const MAX_CLASHES_TOLD = 20;

/**
 * A source is a needed workflow's name, and its artifacts, named from the top of the working
 * directory.
 */
export type ArtifactSource = [workflow: string, entries: () => AsyncIterable<NewEntry>];

/** Gives the step that puts each artifact where it was made. Of two with one path, the later stays. */
export function unpackArtifacts(sources: ArtifactSource[]): PlannedStep[] {
  const run: PlannedStep["run"] = async (workspace, log, signal) => {
    const makers = new Map<string, string>();
    let clashes = 0;
    for (const [workflow, entries] of sources) {
      let count = 0;
      async function* placed(): AsyncGenerator<NewEntry> {
        for await (const entry of entries()) {
          const earlier = makers.get(entry.name);
          if (earlier && ++clashes <= MAX_CLASHES_TOLD)
            await log.say(`warning: ${entry.name} from ${workflow} replaces that from ${earlier}`);
          makers.set(entry.name, workflow);
          count += 1;
          yield { ...entry, name: `workspace/${entry.name}` };
        }
      }
      await workspace.unpack(writeTar(placed()), signal).catch((cause: unknown) => {
        throw new Error(`cannot get the artifacts of ${workflow}`, { cause });
      });
      await log.say(`Files from ${workflow}: ${count}`);
    }
    return { code: 0 };
  };
  return sources.length > 0 ? [{ name: "Get artifacts", run }] : [];
}
