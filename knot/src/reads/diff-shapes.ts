import type { FileDiff, Hunk } from "@skein/git/patch-parser";
import type { WireDiffFile, WireHunk, WirePatchFile } from "@skein/lexicons/git-shapes";

function wireHunk(hunk: Hunk): WireHunk {
  const signs = hunk.lines.map(({ mark }) => mark);
  const isChange = (mark: string): boolean => mark !== " ";
  return {
    Comment: hunk.heading,
    OldPosition: hunk.oldStart,
    OldLines: hunk.oldCount,
    NewPosition: hunk.newStart,
    NewLines: hunk.newCount,
    LinesAdded: signs.filter((mark) => mark === "+").length,
    LinesDeleted: signs.filter((mark) => mark === "-").length,
    LeadingContext: Math.max(signs.findIndex(isChange), 0),
    TrailingContext: signs.length - 1 - signs.findLastIndex(isChange),
    Lines: hunk.lines.map(({ mark, text }) => ({ Op: " -+".indexOf(mark), Line: text })),
  };
}

export function wireDiffFile(file: FileDiff): WireDiffFile {
  const { oldMode, newMode } = file;
  return {
    name: { old: file.oldPath, new: file.newPath },
    text_fragments: file.hunks.map(wireHunk),
    is_binary: file.isBinary,
    is_new: !file.oldPath,
    is_delete: !file.newPath,
    is_copy: file.moved === "copy",
    is_rename: file.moved === "rename",
    insertions: file.added,
    deletions: file.deleted,
    mode_change:
      oldMode && newMode ? { old: oldMode.toString(8), new: newMode.toString(8) } : undefined,
    cut: file.cut || undefined,
  };
}

export function wirePatchFile(file: FileDiff): WirePatchFile {
  return {
    OldName: file.oldPath,
    NewName: file.newPath,
    IsNew: !file.oldPath,
    IsDelete: !file.newPath,
    IsCopy: file.moved === "copy",
    IsRename: file.moved === "rename",
    OldMode: file.oldMode,
    NewMode: file.newMode,
    OldOIDPrefix: file.oldId,
    NewOIDPrefix: file.newId,
    Score: file.similarity,
    TextFragments: file.hunks.map(wireHunk),
    IsBinary: file.isBinary,
    BinaryFragment: null,
    ReverseBinaryFragment: null,
  };
}
