import { hasAtScheme, splitRecordUri } from "@skein/atproto/names";
import { ISSUE } from "@skein/forge/threads/issues";
import type { Defs } from "@skein/lexicons/types";
import { CliError } from "../errors.ts";
import type { Forge, Repo } from "../forge/forge.ts";
import { recordAt, repoAt } from "../forge/repo.ts";
import { locate } from "../threads/thread.ts";

/** @deprecated Import it from `@skein/forge/threads/issues`. */
export { ISSUE };

/** This is the issue that an argument names, with what commands need to change it. */
export interface FoundIssue {
  repo: Repo;
  address: { uri: string; number?: number; url?: string };
  /** Messages call the issue by this name. */
  name: string;
  authorDid: string;
  rkey: string;
  body: string;
  /** The state is unknown without an appview. */
  state?: string;
}

/** By its AT-URI, an issue is found without any appview. */
export async function findIssue(
  forge: Forge,
  given: string | number,
  named: string | undefined,
): Promise<FoundIssue> {
  const text = String(given);
  if (hasAtScheme(text)) {
    const record = await recordAt(forge, ISSUE, text);
    const repo = await repoAt(forge, record.repo ?? "");
    return found(
      forge,
      repo,
      (await indexed(forge, repo, text)) ?? { uri: text, body: record.body ?? "" },
    );
  }
  const place = await locate(forge, "issues", given, named);
  const { issue } = await forge.read("dev.skein.appview.getIssue", place);
  return found(forge, await forge.repo(place.repo), issue);
}

export async function indexed(
  forge: Forge,
  repo: Repo,
  uri: string,
): Promise<Defs["dev.skein.appview.defs#issue"] | undefined> {
  const answer = await forge
    .read("dev.skein.appview.listIssues", { repo: repo.didPath, uri })
    .catch(() => undefined);
  return answer?.issues.find((issue) => issue.uri === uri);
}

export function found(
  forge: Forge,
  repo: Repo,
  { uri, number, body, state }: { uri: string; body: string; number?: number; state?: string },
): FoundIssue {
  const { did: authorDid, rkey } = splitRecordUri(uri) ?? {};
  if (!authorDid || !rkey) throw new CliError("Failed", `${uri} is not an issue`);
  const url = number ? forge.page(`${repo.path}/issues/${number}`) : undefined;
  return {
    repo,
    authorDid,
    rkey,
    body,
    state,
    address: { uri, number, url },
    name: number ? `issue ${number} of ${repo.path}` : uri,
  };
}
