import { posix } from "node:path";
import { Download } from "@skein/atproto/xrpc/download";
import { shortRef } from "./parts.tsx";
import type { CodeRequest } from "./request.tsx";

/** A knot is not trusted to name a type: a script or a stylesheet would count as this site's own. */
const SHOWN_TYPES =
  /^(text\/plain(; charset=[\w-]+)?|image\/(png|jpeg|gif|webp|avif|bmp|x-icon|svg\+xml)|video\/(mp4|webm))$/;
const BYTES = "application/octet-stream";

/** Passes on what another server sends. With a file name it is saved, not shown. */
export function relay({ body, headers }: Response, type: string, filename?: string): Download {
  const length = headers.has("content-encoding") ? undefined : headers.get("content-length");
  return new Download(body ?? [], {
    type,
    filename,
    headers: { etag: headers.get("etag") ?? undefined, "content-length": length ?? undefined },
  });
}

export async function rawFile({ knot, ref, path }: CodeRequest): Promise<Download> {
  const file = await knot.download("sh.tangled.repo.blob", { ref, path, raw: true });
  const type = file.headers.get("content-type") ?? "";
  return SHOWN_TYPES.test(type) ? relay(file, type) : relay(file, BYTES, posix.basename(path));
}

export async function archive({ knot, repo, ref: named }: CodeRequest): Promise<Download> {
  const format = named.endsWith(".zip") ? "zip" : "tar.gz";
  const ref = named.replace(/\.(zip|tar\.gz)$/, "");
  const stem = `${repo.name}-${shortRef(ref).replaceAll("/", "-")}`;
  const file = await knot.download("sh.tangled.repo.archive", { ref, format, prefix: stem });
  return relay(
    file,
    format === "zip" ? "application/zip" : "application/gzip",
    `${stem}.${format}`,
  );
}

export async function wholeDiff(
  { knot }: CodeRequest,
  head: string,
  base?: string,
): Promise<Download> {
  return relay(
    await knot.download("dev.skein.repo.getDiff", { base, head }),
    "text/plain; charset=utf-8",
  );
}
