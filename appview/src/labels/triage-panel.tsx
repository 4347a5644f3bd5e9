import { Tags } from "lucide-static";
import type { VNode } from "preact";
import type { TriageChoices, Triaged } from "../issues/tracker.ts";
import { PersonLink } from "../people/names.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Check, Form, Submit } from "../web/forms.tsx";
import { Panel } from "../web/panels.tsx";
import { useVisit } from "../web/visit.tsx";
import { LabelChip } from "./chip.tsx";

interface Props extends TriageChoices {
  /** Of the issue or pull. */
  href: string;
  repo: RepoView;
  subject: Triaged;
}

export function TriagePanel({ href, repo, subject, labels, candidates }: Props): VNode {
  const role = useVisit().repo?.role;
  return (
    <Panel icon={Tags} title="Labels and assignees">
      <div class="line wrap padded triage">
        {subject.labels.map((each) => (
          <LabelChip {...each} />
        ))}
        {subject.assignees.map((person) => (
          <PersonLink person={person} />
        ))}
        {subject.labels.length + subject.assignees.length === 0 && (
          <span class="quiet">None yet</span>
        )}
      </div>
      {role && (
        <details class="editor">
          <summary class="meta">Change</summary>
          <Form action={`${href}/labels`} class="stack tight">
            {labels.map((label) => (
              <Check
                name={label.uri}
                checked={subject.operands.some(({ key }) => key === label.uri)}
              >
                <LabelChip label={label} />
              </Check>
            ))}
            {labels.length === 0 && role === "owner" && (
              <a href={`${repo.href}/settings/labels`}>Define labels</a>
            )}
            {candidates.map(({ did, name }) => (
              <Check name={did} checked={subject.assignees.some((each) => each.did === did)}>
                Assign {name}
              </Check>
            ))}
            <Submit>Apply</Submit>
          </Form>
        </details>
      )}
    </Panel>
  );
}
