import { posix } from "node:path";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { openMethod } from "@skein/atproto/xrpc/method";
import { findPath, isRegularFile, listTree, readBlobs, type TreeEntry } from "@skein/git/objects";
import type { KnotContext } from "../context.ts";
import { openRevision } from "./revision.ts";

const README_NAMES = ["readme.md", "readme.markdown", "readme", "readme.txt"];
const MAX_README_BYTES = 1024 * 1024;

export const treeMethod = openMethod(
  "sh.tangled.repo.tree",
  async (context: KnotContext, { input }) => {
    const { folder, commit } = await openRevision(context, input);
    const path = (input.path ?? "").replace(/^\/+|\/+$/g, "");
    const found = await findPath(folder, commit, path);
    if (!found) throw new XrpcError(404, "PathNotFound", `there is no ${path} at that commit`);

    const entries = found.type === "tree" ? await listTree(folder, found.id) : [];
    return {
      ref: input.ref,
      parent: path || undefined,
      dotdot: path.includes("/") ? posix.dirname(path) : undefined,
      files: entries.map(({ name, mode, size }) => ({ name, mode: mode.padStart(7, "0"), size })),
      readme: await readReadme(folder, entries),
    };
  },
);

async function readReadme(
  folder: string,
  entries: TreeEntry[],
): Promise<{ filename: string; contents: string }> {
  const files = entries.filter(isRegularFile);
  const [readme] = README_NAMES.flatMap((name) =>
    files.filter((file) => file.name.toLowerCase() === name),
  );
  if (!readme) return { filename: "", contents: "" };
  if (readme.size > MAX_README_BYTES) {
    return {
      filename: readme.name,
      contents: `This file is larger than ${MAX_README_BYTES / 1024} KiB, and is not shown.`,
    };
  }
  const [bytes = Buffer.alloc(0)] = await readBlobs(folder, [readme.id]);
  return { filename: readme.name, contents: decodeText(bytes) };
}

function decodeText(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(
    mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8",
  ).decode(bytes);
}
