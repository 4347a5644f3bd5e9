import type { AppviewContext } from "../context.ts";

const MAX_MENTIONS = 20;

/** Handles after an `@`, but not in code or in an email address. */
export function mentionedHandles(markdown: string): string[] {
  const prose = markdown.replace(/```[^]*?(```|$)|`[^`\n]*`/g, " ");
  const handles = [...prose.matchAll(/(?<![\w/.@-])@([a-z\d-]+(?:\.[a-z\d-]+)+)/gi)].map(
    ([, handle = ""]) => handle.toLowerCase(),
  );
  return [...new Set(handles)].slice(0, MAX_MENTIONS);
}

export async function mentionsIn(
  { identity }: AppviewContext,
  markdown: string,
): Promise<string[]> {
  const dids = await Promise.all(
    mentionedHandles(markdown).map((handle) => identity.resolve(handle).catch(() => undefined)),
  );
  return dids.filter((did) => did !== undefined);
}
