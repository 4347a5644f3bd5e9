import { type FileDiff, parsePatch, type PatchLimits } from "@skein/git/patch-parser";
import { tidyPatch, withGitHeaders } from "@skein/git/patch-text";

/** Reads a round's patch, which may also be a pasted `diff -u`. */
export function filesOfPatch(patch: Buffer, limits?: PatchLimits): FileDiff[] {
  return parsePatch(Buffer.from(withGitHeaders(tidyPatch(patch)), "latin1"), limits);
}
