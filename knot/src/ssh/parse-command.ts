import type { GitService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";

const MAX_COMMAND_CHARS = 8192;
/** These are the first words that are known to a caller that lists no commands. */
const FIRST_WORDS = ["help", "whoami", "repo", "token", "mirror"];
const PIECE = /'([^']*)'|"([^"]*)"|\\(.)|([^ \t\n'"\\]+)|([ \t\n]+)/gsy;

export type SshCommand =
  | { service: GitService; path: string }
  | { service: "lfs-authenticate"; path: string; operation: "download" | "upload" }
  | { service: "knot"; words: string[] };

/** Reads an SSH command, and refuses all but the listed ones. Nothing here ever reaches a shell. */
export function parseCommand(command: string, firstWords: string[] = FIRST_WORDS): SshCommand {
  const words = splitWords(command.trim().replace(/^git +(?=upload-|receive-)/, "git-"));
  const [name = "", path, ...rest] = words;
  if (firstWords.includes(name)) return { service: "knot", words };
  if (name === "git-lfs-authenticate") {
    const [operation] = rest;
    if (path && (operation === "download" || operation === "upload"))
      return { service: "lfs-authenticate", path, operation };
    throw new UserError(`invalid command format: use ${name} OWNER/NAME download|upload`);
  }
  const service = /^git-(upload-pack|upload-archive|receive-pack)$/.exec(name)?.[1];
  if (!service) {
    throw new UserError(
      "access denied: invalid git command. This knot has no shell; `help` lists its commands.",
    );
  }
  if (!path || rest.length > 0)
    throw new UserError(`invalid command format: use ${name} 'OWNER/NAME'`);
  return { service: service as GitService, path };
}

/** Splits at white space, with a shell's quotes and backslash and none of its other meanings. */
function splitWords(command: string): string[] {
  if (command.length > MAX_COMMAND_CHARS || command.includes("\0"))
    throw new UserError(
      `invalid command format: it is not text of up to ${MAX_COMMAND_CHARS} characters`,
    );
  const words = [""];
  let read = 0;
  for (const [piece, single, double, escaped, bare, space] of command.matchAll(PIECE)) {
    read += piece.length;
    words.push(space ? "" : `${words.pop()}${single ?? double ?? escaped ?? bare}`);
  }
  if (read < command.length) throw new UserError("invalid command format: a quote is not closed");
  return words;
}
