import { UserError } from "@skein/runtime/errors";

const HOST = String.raw`(?:\w[\w.-]*@)?(\w[\w.-]*|\[[\da-fA-F:]+\])`;
const PATH = String.raw`[\w~@][\w.~@:/+-]*`;
const FORMS = [
  new RegExp(String.raw`^ssh://${HOST}(?::\d{1,5})?/${PATH}$`),
  // With a second colon, git would take the host for the name of a helper program.
  new RegExp(`^${HOST}:/?${PATH}$`),
];

/** Returns the host of an SSH remote, in either of git's spellings. */
export function mirrorHost(url: string): string {
  const host = FORMS.map((form) => form.exec(url)?.[1]).find(Boolean);
  if (host) return host;
  throw new UserError(
    `"${url}" is not an SSH remote: use git@HOST:OWNER/NAME or ssh://git@HOST:PORT/OWNER/NAME`,
  );
}
