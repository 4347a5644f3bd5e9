// The files of a pull that a person has marked as viewed.
import { hash } from "node:crypto";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { UserError } from "@skein/runtime/errors";
import { Check } from "lucide-static";
import type { FileMark } from "../code/commits/diff-view.tsx";
import { segment, withQuery } from "../hrefs.ts";
import type { DiffFile } from "../repos/knot-answers.ts";
import { type Done, refererPath } from "../web/actions.ts";
import { PostButton } from "../web/forms.tsx";
import type { PullContext } from "./context.ts";
import type { OnPull } from "./on-pull.ts";
import type { RoundOfPull } from "./page-data.ts";

const MAX_VIEWED_FILES = 3000;

export function digestOf(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts)).slice(0, 32);
}

/** Returns what each file of a round's diff shows to this person. */
export async function viewedMarks(
  { db }: Pick<PullContext, "db">,
  did: string,
  { details, round, href }: RoundOfPull,
  files: DiffFile[],
): Promise<(file: DiffFile, id: string) => FileMark> {
  const rows = await selectRows(db, "viewedFiles", { did, pull: details.pull.uri });
  const viewed = new Map(rows.map(({ file, digest }) => [file, digest]));
  // A patch that was not applied may change one file in several commits.
  const byPath = Map.groupBy(files, ({ name }) => name.new || name.old);
  const digests = new Map<string, string>();
  return ({ name }, id) => {
    const path = name.new || name.old;
    const file = digestOf(path);
    const digest =
      digests.get(path) ?? digestOf(byPath.get(path)?.map((each) => contentOf(each, round.patch)));
    digests.set(path, digest);
    const isViewed = viewed.get(file) === digest;
    return {
      isViewed,
      label: isViewed ? "Viewed" : viewed.has(file) ? "Changed since you viewed it" : undefined,
      control: (
        <PostButton
          action={`${href}/viewed`}
          hidden={{ file, digest: isViewed ? "" : digest, anchor: id }}
          icon={isViewed ? undefined : Check}
          tone="small"
        >
          {isViewed ? "Mark as not viewed" : "Mark as viewed"}
        </PostButton>
      ),
    };
  };
}

/** Line numbers are left out, since a rebase moves them. What has no lines counts as new in each round. */
function contentOf(file: DiffFile, patch: string): unknown {
  const hunks = file.text_fragments.map(({ Lines }) => Lines.map(({ Op, Line }) => Op + Line));
  return [
    file.name.old,
    file.name.new,
    file.mode_change,
    file.cut || file.is_binary ? patch : hunks,
  ];
}

/** The form names the diff that its page showed, so an old tab marks nothing that is newer. */
export async function setViewed(
  { db, config }: Pick<PullContext, "db" | "config">,
  { viewer, pull, text, request }: OnPull,
): Promise<Done> {
  const reviewer = { did: viewer.did, pull: pull.uri };
  const [file, digest] = [text("file"), text("digest")];
  if (!/^[\da-f]{32} ([\da-f]{32})?$/.test(`${file} ${digest}`))
    throw new UserError("Reload the page, and mark the file again.");
  if (digest) {
    const others = (await selectRows(db, "viewedFiles", reviewer)).filter(
      (row) => row.file !== file,
    );
    if (others.length >= MAX_VIEWED_FILES)
      throw new UserError(`At most ${MAX_VIEWED_FILES} files of a pull can be marked.`);
    await putRow(db, "viewedFiles", ["did", "pull", "file"], { ...reviewer, file, digest });
  } else await deleteRows(db, "viewedFiles", { ...reviewer, file });
  // A form or more context in the address would keep the file open.
  const { pathname, searchParams } = new URL(refererPath(config, request), config.publicUrl);
  const page = withQuery(pathname, { diff: searchParams.get("diff") ?? undefined });
  return { to: `${page}#${segment(text("anchor"))}` };
}
