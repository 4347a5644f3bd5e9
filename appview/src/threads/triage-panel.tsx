import { Tags } from "lucide-static";
import type { VNode } from "preact";
import { LabelChip } from "../labels/chip.tsx";
import { PersonLink } from "../people/names.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { useCan } from "../repos/rights.ts";
import { Check, Form, Submit } from "../web/forms.tsx";
import { Panel } from "../web/panels.tsx";
import type { TriageChoices, Triaged } from "./triage.ts";

interface Props extends TriageChoices {
  /** The address of the or the pull's page. */
  href: string;
  repo: RepoView;
  subject: Triaged;
}

export function TriagePanel({ href, repo, subject, labels, candidates }: Props): VNode {
  const can = useCan();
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
      {can("thread.triage") && (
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
            {labels.length === 0 && can("repo.administer") && (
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
