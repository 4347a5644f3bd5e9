import { posix } from "node:path";
import { parseLfsPointer } from "@skein/git/lfs-pointers";
import { Binary, File, FileSymlink, FolderGit2, HardDrive } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { placeHref } from "../../hrefs.ts";
import type { Blob } from "../../repos/knot-answers.ts";
import { KnotFault } from "../../repos/knot.ts";
import { formatBytes } from "../../web/format.tsx";
import { Icon } from "../../web/icon.tsx";
import { CommitLines, counted, shortRef, Tool } from "../parts.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";
import { isMarkdown, markdownFile } from "./folder.tsx";
import {
  CodeCell,
  FileTools,
  LineHistoryForm,
  LineNumber,
  SourceCut,
  sourceOf,
  type Source,
} from "./lines.tsx";

const SYMLINK_MODE = "0120000";

export async function blobPage(request: CodeRequest): Promise<Reply> {
  const blob = await readFile(request);
  if (!blob) return { redirect: placeHref("tree", request) };

  const preview = await previewOf(request, blob);
  const text = textOf(blob);
  const source =
    text !== undefined &&
    !(preview && !request.query("code")) &&
    (await sourceOf(request, { ...blob, content: text }));
  const hasText = text !== undefined;
  return <BlobPage place={request} {...{ blob, hasText, preview, source }} />;
}

interface BlobPageProps {
  place: CodePlace;
  blob: Blob;
  hasText: boolean;
  preview: VNode | undefined;
  /** False where the preview is shown in its place. */
  source: Source | false;
}

function BlobPage({ place, blob, hasText, preview, source }: BlobPageProps): VNode {
  const { repo, ref } = place;
  const facts = [
    source && !source.cut && counted(source.lines.length, "line"),
    !blob.submodule && formatBytes(blob.size),
    blob.storedAs !== "utf-8" && blob.storedAs?.toUpperCase(),
    blob.mode === "0100755" && "executable",
    blob.lfs && "Git LFS",
  ];
  const hasLines = !blob.isBinary && !blob.lfs;
  const tools = !blob.submodule && <FileTools place={place} current="blob" hasLines={hasLines} />;
  return (
    <PlaceFrame place={place} page="blob" tools={tools} scripts={["lines"]}>
      <section class="panel" aria-label="File">
        <header class="line file-head">
          {blob.lastCommit && <CommitLines repo={repo} commit={blob.lastCommit} />}
          <span class="meta">{facts.filter(Boolean).join(" · ")}</span>
          {preview && hasText && (
            <Tool href={source ? placeHref("blob", place) : "?code=true"}>
              {source ? "Preview" : "Source"}
            </Tool>
          )}
          {blob.commit && blob.commit !== ref && (
            <a
              class="button small"
              data-keeps-lines
              href={
                placeHref("blob", { ...place, ref: blob.commit }) +
                (source && preview ? "?code=true" : "")
              }
            >
              Permalink
            </a>
          )}
        </header>
        {source ? (
          <>
            <div class="code-scroll" tabindex={0} role="group" aria-label="Source">
              <table class="code">
                {source.lines.map((html, index) => (
                  <tr id={`L${index + 1}`}>
                    <LineNumber number={index + 1} />
                    <CodeCell html={html} />
                  </tr>
                ))}
              </table>
            </div>
            <SourceCut place={place} source={source} />
          </>
        ) : (
          preview
        )}
      </section>
      {source && hasLines && <LineHistoryForm place={place} max={source.lines.length} />}
    </PlaceFrame>
  );
}

/** Undefined for a folder: a relative link in Markdown cannot tell one from a file. */
async function readFile({ knot, ref, path }: CodeRequest): Promise<Blob | undefined> {
  try {
    return await knot.read("sh.tangled.repo.blob", { ref, path });
  } catch (error) {
    if (!(error instanceof KnotFault && error.tag === "FileNotFound")) throw error;
    if ((await knot.panel("sh.tangled.repo.tree", { ref, path })).value?.files.length)
      return undefined;
    throw error;
  }
}

function textOf({ isBinary, mimeType, content, submodule }: Blob): string | undefined {
  if (submodule || !content) return undefined;
  if (mimeType === "image/svg+xml") return Buffer.from(content, "base64").toString();
  return isBinary ? undefined : content;
}

/** What stands for a file that is better shown than listed line by line. */
async function previewOf(request: CodeRequest, blob: Blob): Promise<VNode | undefined> {
  const { content = "", mimeType } = blob;
  const raw = placeHref("raw", request);
  const lfsSize = parseLfsPointer(content)?.size;
  if (blob.submodule)
    return (
      <Submodule
        repoUrl={request.context.config.publicUrl + request.repo.href}
        {...blob.submodule}
      />
    );
  if (blob.mode === SYMLINK_MODE) return <Symlink place={request} target={content} />;
  if (blob.size === 0) return <Instead icon={File}>This file is empty.</Instead>;
  if (lfsSize !== undefined) {
    return (
      <Instead icon={HardDrive}>
        This file of {formatBytes(lfsSize)} is stored with Git LFS, and the knot does not have it.
      </Instead>
    );
  }
  if (/^(image|video)\//.test(mimeType)) {
    return (
      <div class="media">
        {mimeType.startsWith("image/") ? (
          <img src={raw} alt={request.path} />
        ) : (
          <video src={raw} controls />
        )}
      </div>
    );
  }
  if (blob.isBinary)
    return (
      <Instead icon={Binary}>
        This file is not text. <a href={raw}>Download it</a>
      </Instead>
    );
  return isMarkdown(request.path) && !blob.cut ? markdownFile(request, content) : undefined;
}

function Instead({ icon, children }: { icon: string; children: ComponentChildren }): VNode {
  return (
    <div class="empty instead">
      <Icon svg={icon} />
      <p>{children}</p>
    </div>
  );
}

function Symlink({ place, target }: { place: CodePlace; target: string }): VNode {
  const path = posix.join(posix.dirname(place.path), target);
  const isInside = !target.startsWith("/") && !/^\.\.(\/|$)/.test(path);
  return (
    <Instead icon={FileSymlink}>
      A symbolic link to{" "}
      {isInside ? (
        <a href={placeHref("tree", { ...place, path })}>{target}</a>
      ) : (
        <code>{target}</code>
      )}
    </Instead>
  );
}

function Submodule({
  repoUrl,
  url,
  commit,
}: {
  repoUrl: string;
  url: string;
  commit?: string;
}): VNode {
  // A relative address names a repository beside this one.
  const base = /^\.\.?\//.test(url) ? `${repoUrl}/` : undefined;
  const link = URL.parse(url, base);
  return (
    <Instead icon={FolderGit2}>
      A submodule:{" "}
      {link && /^https?:$/.test(link.protocol) ? (
        <a href={link.href} rel="nofollow ugc">
          {url}
        </a>
      ) : (
        <code>{url || "its address is not in .gitmodules"}</code>
      )}
      {commit && (
        <>
          , at <code title={commit}>{shortRef(commit)}</code>
        </>
      )}
    </Instead>
  );
}
