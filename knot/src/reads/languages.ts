import { viewerMethod } from "@skein/atproto/xrpc/method";
import { walkFiles } from "@skein/git/files";
import { isRegularFile } from "@skein/git/objects";
import type { Defs } from "@skein/lexicons/types";
import type { KnotContext } from "../context.ts";
import { openRevision } from "./revision.ts";

const TIMEOUT_MS = 3000;
const NOT_WRITTEN_HERE =
  /(^|\/)(node_modules|vendor|third[_-]party|dist|\.yarn)\/|\.min\.(js|css)$|\.pb\.go$/;

export const languagesMethod = viewerMethod(
  "sh.tangled.repo.languages",
  async (context: KnotContext, call) => {
    const { folder, commit } = await openRevision(context, call);
    // The table is large, and an idle knot stays small without it.
    const { languageOf } = await import("./language-names.ts");
    const found = new Map<
      string,
      Defs["sh.tangled.repo.languages#language"] & { fileCount: number }
    >();
    let totalSize = 0;
    let totalFiles = 0;
    for await (const file of walkFiles(folder, commit, TIMEOUT_MS)) {
      const language =
        isRegularFile(file) && !NOT_WRITTEN_HERE.test(file.name) && languageOf(file.name);
      if (!language || file.size === 0) continue;
      const { name, color } = language;
      const sum = found.get(name) ?? { name, color, size: 0, fileCount: 0, percentage: 0 };
      found.set(name, { ...sum, size: sum.size + file.size, fileCount: sum.fileCount + 1 });
      totalSize += file.size;
      totalFiles += 1;
    }
    const languages = [...found.values()]
      .map((sum) => ({ ...sum, percentage: Math.round((100 * sum.size) / totalSize) }))
      .sort((a, b) => b.size - a.size);
    return { ref: call.input.ref ?? "HEAD", languages, totalSize, totalFiles };
  },
);
