// What pages read from a knot. Anyone can run one, so each answer is checked.
// A Tangled knot sends null for an empty list, and none of Skein's extra fields.
import { z } from "zod";

const text = z.string();
const count = z.int().nonnegative();
const flag = z.boolean().default(false);
const objectId = text.regex(/^[\da-f]{40,64}$/);
const idBytes = z.array(z.int()).transform((bytes) => Buffer.from(bytes).toString("hex"));

function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

export function subjectOf(message: string): string {
  return message.trim().split("\n", 1)[0] || "(no message)";
}

const person = z.object({ Name: text, Email: text, When: text });
const summary = z.object({ id: objectId, subject: text, author: text, when: text });

const commit = z
  .object({
    this: objectId,
    message: text,
    author: person,
    committer: person,
    parent_hashes: list(idBytes),
    pgp_signature: text.optional(),
    signed_object: text.optional(),
  })
  .transform(({ this: id, author, parent_hashes, ...rest }) => ({
    ...rest,
    id,
    subject: subjectOf(rest.message),
    author: author.Name,
    when: author.When,
    parents: parent_hashes,
  }));

const lastCommit = z
  .object({ hash: objectId, message: text, when: text, author: z.object({ name: text }).nullish() })
  .transform(({ hash, message, when, author }) => ({
    id: hash,
    subject: subjectOf(message),
    author: author?.name ?? "",
    when,
  }))
  .nullish();

const hunk = z.object({
  Comment: text,
  OldPosition: count,
  NewPosition: count,
  Lines: list(z.object({ Op: count, Line: text })),
});

const diffFile = z.object({
  name: z.object({ old: text, new: text }),
  text_fragments: list(hunk),
  is_binary: flag,
  insertions: count.optional(),
  deletions: count.optional(),
  mode_change: z.object({ old: text, new: text }).optional(),
  cut: flag,
});

const patchFile = z
  .object({ OldName: text, NewName: text, TextFragments: list(hunk), IsBinary: flag })
  .transform((file): DiffFile => ({
    name: { old: file.OldName, new: file.NewName },
    text_fragments: file.TextFragments,
    is_binary: file.IsBinary,
    cut: false,
  }));

const patch = z.object({
  SHA: objectId,
  Title: text,
  Author: z.object({ Name: text }),
  AuthorDate: text,
  Files: list(patchFile),
});

const branch = z
  .object({
    reference: z.object({ name: text, hash: objectId }),
    commit: z.object({ Message: text, Author: person, Committer: person }),
    is_default: flag,
    is_deafult: flag,
  })
  .transform(({ reference, commit: { Message, Author, Committer }, ...flags }) => ({
    name: reference.name,
    isDefault: flags.is_default || flags.is_deafult,
    tip: {
      id: reference.hash,
      subject: subjectOf(Message),
      author: Author.Name,
      when: Committer.When,
    },
  }));

const tag = z.object({
  name: text,
  hash: objectId,
  message: text.default(""),
  when: text.optional(),
  tag: z.object({ Tagger: person, Target: idBytes }).nullish(),
});

const fileChange = z.object({
  commit: summary,
  path: text,
  status: text,
  oldPath: text.optional(),
});

export const ANSWERS = {
  "sh.tangled.repo.tree": z.object({
    files: list(z.object({ name: text, mode: text, size: count, last_commit: lastCommit })),
    readme: z.object({ filename: text, contents: text, cut: flag }).nullish(),
    lastCommit,
  }),
  "sh.tangled.repo.blob": z.object({
    content: text.optional(),
    size: count.default(0),
    isBinary: flag,
    mimeType: text.default(""),
    submodule: z
      .object({ url: text, branch: text.nullish(), commit: objectId.optional() })
      .nullish(),
    lastCommit,
    commit: objectId.optional(),
    mode: text.optional(),
    storedAs: text.optional(),
    lfs: flag,
    cut: flag,
  }),
  "sh.tangled.repo.log": z.object({ commits: list(commit), total: count.default(0) }),
  "sh.tangled.repo.diff": z.object({ diff: z.object({ commit, diff: list(diffFile), cut: flag }) }),
  "sh.tangled.repo.compare": z.object({
    format_patch: list(patch),
    combined_patch: z.array(patchFile).nullish(),
  }),
  "sh.tangled.repo.branches": z.object({ branches: list(branch) }),
  "sh.tangled.repo.getDefaultBranch": z.object({ name: text }),
  "sh.tangled.repo.tags": z.object({ tags: list(tag) }),
  "sh.tangled.repo.tag": z.object({ tag }),
  "sh.tangled.repo.languages": z.object({
    languages: list(
      z.object({ name: text, size: count, color: text.regex(/^#[\da-f]{6}$/i).optional() }),
    ),
  }),
  "dev.skein.repo.blame": z.object({
    commit: objectId,
    commits: list(summary),
    hunks: list(
      z.object({
        commit: objectId,
        start: count.min(1),
        count,
        sourceStart: count,
        previous: z.object({ commit: objectId, path: text }).optional(),
      }),
    ),
  }),
  "dev.skein.repo.fileHistory": z.object({
    changes: list(fileChange),
    renames: list(fileChange),
    cursor: text.optional(),
  }),
  "dev.skein.repo.lineHistory": z.object({
    changes: list(z.object({ commit: summary, diff: list(diffFile) })),
    cursor: text.optional(),
  }),
  "dev.skein.repo.search": z.object({
    matches: list(z.object({ path: text, line: count, text })),
    cut: flag,
  }),
  "dev.skein.repo.listFiles": z.object({ paths: list(text), total: count }),
  "dev.skein.repo.compare": z.object({
    mergeBase: objectId.optional(),
    commits: list(summary),
    total: count,
    diff: list(diffFile),
    cut: flag,
  }),
  // People paste this into a shell.
  "dev.skein.knot.describe": z.object({ sshUrl: text.regex(/^ssh:\/\/\w[\w@.:-]*$/) }),
};

export type KnotQuery = keyof typeof ANSWERS;
export type AnswerTo<Nsid extends KnotQuery> = z.output<(typeof ANSWERS)[Nsid]>;

export type CommitSummary = z.output<typeof summary>;
export type Commit = z.output<typeof commit>;
export type Hunk = z.output<typeof hunk>;
export type DiffFile = z.output<typeof diffFile>;
export type Branch = z.output<typeof branch>;
export type Tag = z.output<typeof tag>;
export type Tree = AnswerTo<"sh.tangled.repo.tree">;
export type Blob = AnswerTo<"sh.tangled.repo.blob">;
