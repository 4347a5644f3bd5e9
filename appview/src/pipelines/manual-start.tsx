import { repoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { shortRefName } from "@skein/git/ref-names";
import type { Output } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import type { VNode } from "preact";
import { serverClient } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import type { RepoView } from "../repos/lookup.ts";
import { Check, Field, Form, Submit } from "../web/forms.tsx";
import { Notice } from "../web/panels.tsx";
import { type Viewer, useRequestState } from "../web/request-state.tsx";

const KNOT_TIMEOUT_MS = 2000;
const QUERY = "dev.skein.pipeline.listWorkflows";

/** A ticked box's field is this and the file's name. */
export const CHOICE_PREFIX = "workflow:";

type Listed = Output<typeof QUERY>;

/** These are the workflows that the form for a manual start offers. */
export interface Choices {
  /** This is the ref that the form was opened for, as it was typed. */
  asked?: string;
  /** The workflows are absent if the knot cannot list them, and then a name is typed. */
  listed?: Listed;
  trouble?: string;
}

export async function readChoices(
  context: CiContext,
  repo: RepoView,
  asked: string | undefined,
  viewer: Viewer | undefined,
): Promise<Choices> {
  const options = { viewer: repo.isPrivate ? viewer : undefined, timeoutMs: KNOT_TIMEOUT_MS };
  try {
    const knot = serverClient(context, "knot", repo.knot, options);
    const answer = await knot.query(QUERY, { repo: repoUri(repo), ref: asked || undefined });
    return { asked, listed: lexicons.assertValidXrpcOutput(QUERY, answer) as Listed };
  } catch (error) {
    const isLacking =
      error instanceof XrpcError &&
      [404, 501].includes(error.status) &&
      error.tag !== "RefNotFound";
    const why = isLacking ? "it does not offer that" : describeError(error);
    return { asked, trouble: `The knot ${repo.knot} did not list the workflows: ${why}.` };
  }
}

export function ManualStart({
  repo,
  choices: { asked, listed, trouble } = {},
}: {
  repo: RepoView;
  choices?: Choices;
}): VNode | null {
  const { flash } = useRequestState();
  const action = `${repo.href}/pipelines`;
  if (!repo.spindle) return null;
  return (
    <details class="panel manual-start" open={flash?.action === action || asked !== undefined}>
      <summary>Run workflow</summary>
      <Form action={action}>
        <div class="pipeline-tools">
          <Field
            name="ref"
            label="Branch or tag"
            value={asked || (listed && shortRefName(listed.ref))}
            placeholder="The default branch"
          />
          {/* It comes first, so that Enter in a field starts nothing. */}
          <button class="button" name="list" value="yes">
            List its workflows
          </button>
        </div>
        {trouble && <Notice>{trouble}</Notice>}
        {listed ? (
          <WorkflowChoices listed={listed} />
        ) : (
          <Field name="workflow" label="Workflow file" placeholder="test.yml" />
        )}
        <Field
          name="inputs"
          label="Inputs"
          rows={3}
          isCode
          hint="One KEY=value on each line. Steps see it as TANGLED_INPUT_KEY. Anyone who can read the repository can read it."
        />
        <Submit>Start</Submit>
      </Form>
    </details>
  );
}

function WorkflowChoices({ listed: { ref, commit, workflows } }: { listed: Listed }): VNode {
  return (
    <fieldset class="workflow-choices">
      <legend>
        Workflows of {shortRefName(ref)} at <code>{commit.slice(0, 7)}</code>
      </legend>
      {workflows.length === 0 && <p class="quiet">It has no files in .tangled/workflows.</p>}
      {workflows.map(({ file, variants, brings, error, onlyByName }) => {
        if (error)
          return (
            <p class="quiet">
              {file} cannot be started: {error}
            </p>
          );
        const notes = [
          variants > 1 && `${variants} variants`,
          brings.length > 0 && `also starts ${brings.join(", ")}`,
          onlyByName && `not meant for ${shortRefName(ref)}: ${onlyByName}`,
        ].filter(Boolean);
        return (
          <Check name={CHOICE_PREFIX + file} checked={false}>
            {file} {notes.length > 0 && <span class="quiet">({notes.join("; ")})</span>}
          </Check>
        );
      })}
    </fieldset>
  );
}
