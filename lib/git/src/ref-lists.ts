import type { Signature } from "./commits.ts";
import { isObjectId } from "./ids.ts";
import { resolveAll } from "./refs.ts";
import { git } from "./run.ts";

/** This is a branch or a tag with what a list shows of it. */
export interface ListedRef {
  /** The name comes without `refs/heads/` or `refs/tags/`. */
  name: string;
  id: string;
  /** This is set on the branch that HEAD names. */
  isHead: boolean;
  /** This is the tag object's message, or else the commit's. It has no signature. */
  message: string;
  when: string;
  annotation?: { tagger: Signature; target: string };
}

type Kind = "heads" | "tags";

const FIELDS = [
  "refname:lstrip=2",
  "objectname",
  "objecttype",
  "HEAD",
  "contents",
  "contents:signature",
  "taggername",
  "taggeremail:trim",
  "taggerdate:iso-strict",
  "object",
  "creatordate:iso-strict",
];

const NEWEST_FIRST = ["--sort=-version:refname", "--sort=-creatordate"];

export type RefName = Pick<ListedRef, "name" | "id" | "isHead">;

/** Returns them newest first. */
export async function pageOfRefs(
  repo: string,
  kind: Kind,
  { skip, limit }: { skip: number; limit: number },
): Promise<RefName[]> {
  const format = "--format=%(refname:lstrip=2) %(objectname) %(HEAD)";
  const args = ["for-each-ref", format, ...NEWEST_FIRST, `--count=${skip + limit}`];
  const lines = (await git([...args, `refs/${kind}/`], { cwd: repo })).split("\n").slice(skip, -1);
  return lines.map((line) => {
    const [name = "", id = "", mark] = line.split(" ");
    return { name, id, isHead: mark === "*" };
  });
}

/** This is apart from `pageOfRefs`, since git reads each field of every ref before it sorts them. */
export async function describeTags(repo: string, tags: RefName[]): Promise<ListedRef[]> {
  const names = tags.map(({ name }) => `refs/tags/${name}`);
  return names.length > 0 ? describeRefs(repo, [...NEWEST_FIRST, ...names]) : [];
}

export async function findRef(
  repo: string,
  kind: Kind,
  name: string,
): Promise<ListedRef | undefined> {
  // No ref has these, and git would read some as a pattern.
  if (/[*?[\\\0]/.test(name)) return undefined;
  const [first] = await describeRefs(repo, ["--count=1", `refs/${kind}/${name}`]);
  return first?.name === name ? first : undefined;
}

/**
 * The commit that a reader means by a branch, a tag or an id. Where a branch and a tag share a name
 * it is the branch, so that a stray tag named `main` does not take over a repository's pages.
 */
export async function resolveForReader(repo: string, name: string): Promise<string | undefined> {
  // Only names and ids: the rest of git's revision syntax can search the whole history.
  if (/[ \t\r\n:\0]|\^\{|@\{|\.\.|^\^/.test(name)) return undefined;
  const meanings = isObjectId(name) || name === "HEAD" ? [name] : [`refs/heads/${name}`, name];
  const commits = meanings.map((meaning) => `${meaning}^{commit}`);
  return (await resolveAll(repo, commits)).find(Boolean);
}

async function describeRefs(repo: string, args: string[]): Promise<ListedRef[]> {
  const format = `--format=${FIELDS.map((field) => `%(${field})%00`).join("")}`;
  const values = (await git(["for-each-ref", format, ...args], { cwd: repo })).split("\0");
  const refs: ListedRef[] = [];
  for (let start = 0; start + FIELDS.length <= values.length; start += FIELDS.length) {
    const field = (index: number): string => values[start + index] ?? "";
    refs.push({
      name: field(0).replace(/^\n/, ""),
      id: field(1),
      isHead: field(3) === "*",
      message: field(4).replace(field(5), ""),
      when: field(10),
      ...(field(2) === "tag" && {
        annotation: {
          tagger: { name: field(6), email: field(7), when: field(8) },
          target: field(9),
        },
      }),
    });
  }
  return refs;
}
