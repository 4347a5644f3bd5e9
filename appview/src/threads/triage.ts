// Labels and assignees, for issues and pull requests alike.
import type { Session } from "@skein/atproto/session";
import { loadTeam } from "@skein/forge/access/collaborators";
import { changeLabels } from "@skein/forge/threads/labels";
import { UserError } from "@skein/runtime/errors";
import {
  appliedLabels,
  ASSIGNEE_RKEY,
  DEFINITION,
  isAssignment,
  type LabelDefinition,
  labelsOf,
  type Operand,
  without,
} from "../labels/store.ts";
import { peopleOf, type Person, personOf } from "../people/names.tsx";
import { sourceUri } from "../records/table.ts";
import { allows } from "../repos/rights.ts";
import type { Repo } from "../repos/store.ts";
import type { ThreadContext } from "./context.ts";

/** A thread with its present labels and assignees. */
export interface Triaged {
  uri: string;
  author: Person;
  operands: Operand[];
  labels: { label: LabelDefinition; value: string }[];
  assignees: Person[];
}

/** The labels and people that a thread can be given. */
export interface TriageChoices {
  labels: LabelDefinition[];
  /** Those who can be assigned. */
  candidates: Person[];
}

export async function withTriage<Row extends { uri: string; did: string; commentCount: number }>(
  context: Pick<ThreadContext, "db" | "identity">,
  repo: Repo,
  rows: Row[],
): Promise<(Row & Triaged)[]> {
  const definitions = await labelsOf(context.db, repo);
  const applied = await appliedLabels(
    context.db,
    repo,
    rows.map(({ uri }) => uri),
  );
  return Promise.all(
    rows.map(async (row) => {
      const operands = applied.get(row.uri) ?? [];
      const assigned = operands.filter(
        (each) => isAssignment(each) && each.value.startsWith("did:"),
      );
      return {
        ...row,
        operands,
        commentCount: Number(row.commentCount),
        author: await personOf(context, row.did),
        labels: operands.flatMap(({ key, value }) =>
          definitions.filter(({ uri }) => uri === key).map((label) => ({ label, value })),
        ),
        assignees: await peopleOf(
          context,
          assigned.map(({ value }) => value),
        ),
      };
    }),
  );
}

export async function triageChoices(
  context: Pick<ThreadContext, "db" | "identity">,
  repo: Repo,
  { author, assignees }: Triaged,
): Promise<TriageChoices> {
  const dids = [
    ...(await loadTeam(context.db, repo)).members,
    author.did,
    ...assignees.map(({ did }) => did),
  ];
  return { labels: await labelsOf(context.db, repo), candidates: await peopleOf(context, dids) };
}

/** Gives a post the labels and assignees that are ticked in its form. */
export async function applyTriage(
  { db }: Pick<ThreadContext, "db">,
  session: Session,
  repo: Repo,
  { uri, operands: has }: Triaged,
  form: FormData,
): Promise<void> {
  if (!(await allows({ db }, repo, session.did, "thread.triage")))
    throw new UserError("Only the owner or a collaborator can label and assign.");
  const assigneeKey =
    has.find(isAssignment)?.key ??
    sourceUri(DEFINITION, { did: repo.ownerDid, rkey: ASSIGNEE_RKEY });
  const labels = (await labelsOf(db, repo)).filter((label) => form.has(label.uri));
  const wanted = [
    ...labels.map(({ uri: key }) => has.find((each) => each.key === key) ?? { key, value: "null" }),
    ...[...form.keys()]
      .filter((name) => name.startsWith("did:"))
      .map((value) => ({ key: assigneeKey, value })),
  ];
  await changeLabels(session, uri, { add: without(wanted, has), delete: without(has, wanted) });
}
