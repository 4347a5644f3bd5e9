import type { GitService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";

export interface GitCommand {
  service: GitService;
  path: string;
}

/** Reads what git sends as an SSH command. Nothing here ever reaches a shell. */
export function parseCommand(command: string): GitCommand {
  const [, service, rest = ""] =
    /^git[- ](upload-pack|receive-pack)(?: +(.*))?$/s.exec(command.trim()) ?? [];
  if (!service)
    throw new UserError(
      "access denied: invalid git command. This knot serves git, and has no shell.",
    );
  const [, single, double, bare] = /^(?:'([^']+)'|"([^"]+)"|([^\s'"]+))$/.exec(rest) ?? [];
  const path = single ?? double ?? bare;
  if (!path) throw new UserError(`invalid command format: use git-${service} 'OWNER/NAME'`);
  return { service: service as GitService, path };
}
