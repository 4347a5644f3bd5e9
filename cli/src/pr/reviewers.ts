import { changeReviewers, reviewerChangeFault } from "@skein/forge/pulls/review-requests";
import { CliError } from "../errors.ts";
import type { Forge, Repo } from "../forge/forge.ts";
import { requireRight } from "../forge/repo.ts";

/** Checks whom to ask and no longer to ask, and returns what will say so of a pull. */
export async function planReviewers(
  forge: Forge,
  repo: Repo,
  pull: Parameters<typeof reviewerChangeFault>[0],
  add: string[],
  remove: string[] = [],
): Promise<(uri: string) => Promise<void>> {
  if (add.length + remove.length === 0) return async () => undefined;
  const authorDid = pull.author.did;
  const session = await requireRight(forge, repo, "pull.requestReview", { authorDid });
  const didsOf = (names: string[]): Promise<string[]> =>
    Promise.all(
      names.flatMap((each) => each.match(/[^,\s]+/g) ?? []).map((name) => forge.account(name)),
    );
  const change = { add: await didsOf(add), delete: await didsOf(remove) };
  const fault = reviewerChangeFault(pull, change);
  if (fault) throw new CliError(pull.state === "open" ? "InvalidInput" : "Conflict", fault);
  return (uri) => changeReviewers(session, uri, change);
}
