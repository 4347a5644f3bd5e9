import { invalidRequest } from "@skein/atproto/xrpc/error";
import type { Offer } from "@skein/git/merger";
import type { Input } from "@skein/lexicons/types";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { findRound } from "./keep.ts";
import { type BuiltRound, listRounds, pullOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** Finds the rounds that a call names, leaving out those of pulls that are merged already. */
export async function namedRounds(
  context: PullContext,
  repo: Repo,
  { pulls, patches }: Pick<Input<"dev.skein.pull.check">, "pulls" | "patches">,
): Promise<{ rounds: KeptRound[]; mergedAs?: string }> {
  if (pulls.length !== patches.length) throw invalidRequest("name one patch for each pull");
  const rounds: KeptRound[] = [];
  let mergedAs: string | undefined;
  for (const [index, pull] of pulls.entries()) {
    const round = await findRound(context, repo, pull, patches[index] ?? "");
    const merged = (await listRounds(context.db, repo, { pull })).find(
      (each) => each.mergedAs && each.patch === round.patch,
    );
    if (merged?.mergedAs) mergedAs = merged.mergedAs;
    else rounds.push(round);
  }
  return { rounds, mergedAs };
}

export function offerOf(rounds: BuiltRound[]): Offer {
  return {
    ranges: rounds.map(({ base, head }) => ({ base, head })),
    isMail: rounds.every((round) => !pullOf(round).source),
  };
}

export function unbuiltFault({ number, fault }: KeptRound): string {
  return `The knot could not make commits of round ${number}: ${fault ?? "it was withdrawn"}`;
}
