// A released path. Each feature now removes what it keeps.
import type { FileContext } from "../files/context.ts";
import { removeOldFiles } from "../files/expiry.ts";
import { removeOldResults } from "./expiry.ts";

export async function removeOldEvidence(
  context: Pick<FileContext, "config" | "db" | "storage">,
): Promise<void> {
  await removeOldFiles(context);
  await removeOldResults(context);
}
