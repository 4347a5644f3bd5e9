import { Server } from "lucide-static";
import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";
import { Field, Form, Submit } from "../web/forms.tsx";
import { Layout } from "../web/layout.tsx";
import { Empty } from "../web/panels.tsx";

export const PRIVATE_NOTE =
  "Only you and your collaborators can read a private repository, and it has no issues. Its name, description and collaborators are still public records on AT Protocol.";
export const VISIBILITIES: [string, string][] = [
  ["public", "Public"],
  ["private", "Private"],
];

interface Props {
  action: string;
  knots: string[];
  spindles: string[];
  /** What is being forked. */
  parent?: RepoView;
}

export function NewRepoPage({ action, knots, spindles, parent }: Props): VNode {
  const title = parent ? `Fork ${parent.owner}/${parent.name}` : "New repository";
  const choices = (hosts: string[]): [string, string][] => hosts.map((host) => [host, host]);
  return (
    <Layout title={title}>
      <h1 class="page-title">{title}</h1>
      {knots.length === 0 ? (
        <Empty icon={Server} title="You need a knot first">
          A knot holds your code, and none of yours is answering.{" "}
          <a href="/settings/knots">Register one</a>, or ask a knot's owner to add you.
        </Empty>
      ) : (
        <Form action={action} class="panel padded stack narrow">
          <Field name="name" label="Name" value={parent?.name} required />
          <Field name="description" label="Description" value={parent?.description} />
          <Field
            name="knot"
            label="Knot"
            options={choices(knots)}
            hint="The server that holds the code."
          />
          <Field
            name="spindle"
            label="Spindle"
            value={spindles[0]}
            options={[...choices(spindles), ["", "None"]]}
            hint="The server that runs its workflows."
          />
          {!parent && (
            <>
              <Field
                name="visibility"
                label="Visibility"
                options={VISIBILITIES}
                hint={PRIVATE_NOTE}
              />
              <Field
                name="source"
                label="Import from"
                type="url"
                placeholder="https://"
                hint="The clone URL of a public repository. Leave it empty to start afresh."
              />
            </>
          )}
          <Submit>{parent ? "Create fork" : "Create repository"}</Submit>
        </Form>
      )}
    </Layout>
  );
}
