import { UserError } from "@skein/runtime/errors";
import { parseLog } from "../operations/audit.ts";
import { lastStanding } from "../operations/document.ts";
import type { LogEntry } from "../operations/line.ts";
import { Remote } from "../remote.ts";
import { type Change, requireAcceptable } from "./change.ts";

export function requirePlcDid(did: string): string {
  if (!/^did:plc:[a-z2-7]{24}$/.test(did)) throw new UserError(`"${did}" is not a did:plc`);
  return did;
}

/** Asks each directory or mirror in turn. */
export async function fetchLog(urls: string[], did: string): Promise<LogEntry[]> {
  const path = `/${requirePlcDid(did)}/log/audit`;
  const failures: string[] = [];
  for (const url of urls) {
    try {
      const log = parseLog(
        JSON.parse(String(await new Remote(url, { attempts: 1 }).get(path))),
        url + path,
      );
      if (log[0]?.did === did) return log;
      failures.push(`${url} answered with the log of another DID`);
    } catch (error) {
      failures.push(error instanceof UserError ? error.message : `${url} did not answer with JSON`);
    }
  }
  throw new UserError(failures.join("; "));
}

/** Refuses if the DID has changed since the draft: a strong key would silently undo that change. */
export async function submitChange(url: string, change: Change): Promise<void> {
  await requireAcceptable(change);
  const did = requirePlcDid(change.did ?? "");
  if (
    change.log.length > 0 &&
    lastStanding(await fetchLog([url], did))?.cid !== lastStanding(change.log)?.cid
  )
    throw new UserError(`${did} has changed since this was drafted; draft it again`);
  await new Remote(url).post(`/${did}`, change.operation);
}
