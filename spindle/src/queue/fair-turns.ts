import type { Job } from "./jobs.ts";

type Waiting = Pick<Job, "id" | "ownerDid" | "repoRkey">;

/** Shares slots between repositories, so that a burst in one does not hold up the others. */
export class FairTurns {
  readonly #shares = new Map<string, { running: number; lastTurn: number }>();
  #turns = 0;

  /** From the repository that has the fewest running, and then the one served longest ago. */
  choose(oldestOfEachRepo: Waiting[]): Waiting | undefined {
    return oldestOfEachRepo.toSorted((a, b) => {
      const [first, second] = [this.#shareOf(a), this.#shareOf(b)];
      return (
        first.running - second.running || first.lastTurn - second.lastTurn || (a.id < b.id ? -1 : 1)
      );
    })[0];
  }

  /** Counts a job as running until the result is disposed. */
  take(job: Waiting): Disposable {
    const share = this.#shareOf(job);
    share.running += 1;
    share.lastTurn = ++this.#turns;
    return { [Symbol.dispose]: () => void (share.running -= 1) };
  }

  #shareOf({ ownerDid, repoRkey }: Waiting): { running: number; lastTurn: number } {
    const key = `${ownerDid}/${repoRkey}`;
    const share = this.#shares.get(key) ?? { running: 0, lastTurn: 0 };
    this.#shares.set(key, share);
    return share;
  }
}
