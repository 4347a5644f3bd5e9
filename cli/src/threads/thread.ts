// What issues and pull requests share.
import { recordUri } from "@skein/atproto/names";
import {
  ASSIGNEE_RKEY,
  changeLabels,
  DEFINITION,
  isAssigneeLabel,
  type Operand,
} from "@skein/forge/threads/labels";
import { checkedBody } from "@skein/forge/threads/posts";
import { z } from "zod";
import { CliError } from "../errors.ts";
import { account, identifier, person, repoFlag, search } from "../fields.ts";
import type { Forge, Repo } from "../forge/forge.ts";
import { pathIn } from "../forge/remotes.ts";
import { requireRight } from "../forge/repo.ts";
import { findLabel, listLabels } from "../label/find.ts";
import { untrusted } from "../output/clean.ts";
import { labelled, lines, quoted, toned, when } from "../output/words.ts";
import type { Style } from "../terminal/style.ts";

/** In a fork's clone, issues and pull requests are the parent's. */
export const PREFERRED_REMOTE = "upstream";

export const reference = z.union([z.int().min(1), identifier], {
  error: "must be a number with no #, or an address",
});

export const title = z.string().meta({ description: "the title", short: "t" });

export const threadShape = {
  number: z.int(),
  title: untrusted,
  state: z.string(),
  author: person,
  body: untrusted,
  labels: z.array(untrusted),
  assignees: z.array(person),
  commentCount: z.int(),
  createdAt: z.string(),
  uri: z.string(),
  url: z.string().optional(),
};

export const commentShape = {
  uri: z.string(),
  author: person,
  body: untrusted,
  createdAt: z.string(),
};

/** What a change to an issue or a pull request answers. Only an appview knows the number. */
export const addressShape = {
  number: z.int().optional(),
  uri: z.string(),
  url: z.string().optional(),
};

export const filterFields = {
  search,
  label: z.string().optional().meta({ description: "only with this label", short: "l" }),
  author: account.optional().meta({ description: "only by this account, or @me", short: "A" }),
  assignee: account
    .optional()
    .meta({ description: "only assigned to this account, or @me", short: "a" }),
  repo: repoFlag,
};

type Thread = z.output<z.ZodObject<typeof threadShape>>;

export async function filterOf(
  forge: Forge,
  input: z.output<z.ZodObject<typeof filterFields>>,
): Promise<{ repo: string; query?: string; label?: string; author?: string; assignee?: string }> {
  return {
    repo: await forge.repoPath(input.repo, PREFERRED_REMOTE),
    query: input.search,
    label: input.label,
    author: await forge.nameForAppview(input.author),
    assignee: await forge.nameForAppview(input.assignee),
  };
}

/** Reads a number, or the address of a page. */
export async function locate(
  forge: Forge,
  section: "issues" | "pulls",
  given: string | number,
  named: string | undefined,
): Promise<{ repo: string; number: number }> {
  const text = String(given);
  if (/^\d{1,9}$/.test(text))
    return { repo: await forge.repoPath(named, PREFERRED_REMOTE), number: Number(text) };
  const number = new RegExp(`^https?://.*/${section}/(\\d{1,9})(/|$)`).exec(text)?.[1];
  const repo = pathIn(text);
  if (number && repo) return { repo, number: Number(number) };
  throw new CliError(
    "InvalidInput",
    `"${text}" is not a number, or the address of one of the ${section}`,
  );
}

export function postOf(forge: Forge, text: string): ReturnType<typeof checkedBody> {
  return checkedBody({ resolve: (handle) => forge.account(handle) }, text);
}

interface Triage {
  labels: string[];
  assignees: string[];
}

/** Checks labels and assignees, and returns what will apply them to a subject. */
export async function planTriage(
  forge: Forge,
  repo: Repo,
  add: Triage,
  remove: Triage = { labels: [], assignees: [] },
): Promise<(subject: string) => Promise<void>> {
  if ([add, remove].every(({ labels, assignees }) => labels.length + assignees.length === 0))
    return async () => undefined;
  const session = await requireRight(forge, repo, "thread.triage");
  const offered = await listLabels(forge, repo);
  const assigneeKey =
    repo.record.labels?.find(isAssigneeLabel) ??
    recordUri(DEFINITION, { did: repo.ownerDid, rkey: ASSIGNEE_RKEY });
  const split = (text: string): string[] =>
    offered.some(({ name }) => name === text) ? [text] : text.split(",").map((each) => each.trim());
  const operandsOf = async ({ labels, assignees }: Triage): Promise<Operand[]> => [
    ...labels.flatMap(split).map((name) => ({ key: findLabel(offered, name).uri, value: "null" })),
    ...(await Promise.all(
      assignees.map(async (name) => ({ key: assigneeKey, value: await forge.account(name) })),
    )),
  ];
  const change = { add: await operandsOf(add), delete: await operandsOf(remove) };
  return (subject) => changeLabels(session, subject, change);
}

export function threadHeading(thread: Thread, style: Style, sign = "#"): string {
  return lines(
    `${style.bold(thread.title.replaceAll("\n", " "))} ${sign}${thread.number}`,
    `${toned(thread.state, style)}, opened by ${thread.author.name}, ${when(thread.createdAt)}`,
    labelled("Labels", thread.labels),
    labelled(
      "Assignees",
      thread.assignees.map(({ name }) => name),
    ),
  );
}

export function commentText(
  { author, createdAt, body }: z.output<z.ZodObject<typeof commentShape>>,
  style: Style,
  verb = "commented",
): string {
  return lines(`\n${style.bold(author.name)} ${verb}, ${when(createdAt)}`, quoted(body));
}

export const assigneesFlag = z.array(identifier).default([]).meta({ placeholder: "handle" });

export const reasonFlag = z
  .string()
  .min(1)
  .optional()
  .meta({ description: "say why", short: "c", placeholder: "text" });
