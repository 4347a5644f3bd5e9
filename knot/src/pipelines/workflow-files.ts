import { findEntry, isRegularFile, listTree, readBlobs } from "@skein/git/objects";
import type { WorkflowFile } from "@skein/workflow/compile";
import { MAX_MANIFEST_BYTES, MAX_WORKFLOW_FILES, WORKFLOW_FOLDER } from "@skein/workflow/limits";

/** Lists the files directly inside a commit's workflow folder. */
export async function readWorkflowFiles(folder: string, commit: string): Promise<WorkflowFile[]> {
  const found = await findEntry(folder, commit, WORKFLOW_FOLDER);
  if (found?.type !== "tree") return [];
  // One past the limit, so that the compiler reports the limit.
  const entries = (await listTree(folder, found.id))
    .filter(isRegularFile)
    .slice(0, MAX_WORKFLOW_FILES + 1);
  const readable = entries.filter((entry) => entry.size <= MAX_MANIFEST_BYTES);
  const blobs = await readBlobs(
    folder,
    readable.map((entry) => entry.id),
  );
  return entries.map((entry) => ({ name: entry.name, contents: blobs[readable.indexOf(entry)] }));
}
