// The text of issues and comments.
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";

const MAX_TITLE_CHARS = 300;
const MAX_BODY_BYTES = 64 * 1024;
const MAX_MENTIONS = 20;

export function checkedTitle(given: string): string {
  const title = given.trim();
  if (!title || title.length > MAX_TITLE_CHARS)
    throw new UserError(`A title has from 1 to ${MAX_TITLE_CHARS} characters.`);
  return title;
}

/** The body as it is stored, with the DIDs of those whom it mentions. */
export async function checkedBody(
  identity: { resolve(handle: string): Promise<string | undefined> },
  given: string,
): Promise<{ body: string; mentions: string[] }> {
  const body = given.trimEnd();
  if (Buffer.byteLength(body) > MAX_BODY_BYTES)
    throw new UserError(
      `A post has at most ${MAX_BODY_BYTES / 1024} KiB. Put long text in a string, and link to it.`,
    );
  const dids = await Promise.all(
    mentionedHandles(body).map((handle) => identity.resolve(handle).catch(() => undefined)),
  );
  return { body, mentions: dids.filter((did) => did !== undefined) };
}

/** Handles after an `@`, but not in code or in an email address. */
export function mentionedHandles(markdown: string): string[] {
  const prose = markdown.replace(/```[^]*?(```|$)|`[^`\n]*`/g, " ");
  const handles = [...prose.matchAll(/(?<![\w/.@-])@([a-z\d-]+(?:\.[a-z\d-]+)+)/gi)].map(
    ([, handle = ""]) => handle.toLowerCase(),
  );
  return [...new Set(handles)].slice(0, MAX_MENTIONS);
}

/** It counts only from the issue's author, or from the repository's owner or a collaborator. */
export async function setIssueState(
  session: Session,
  issue: string,
  state: "open" | "closed",
): Promise<void> {
  await session.create("sh.tangled.repo.issue.state", {
    issue,
    state: `sh.tangled.repo.issue.state.${state}`,
  });
}
