import { FileText } from "lucide-static";
import type { VNode } from "preact";
import { type Person, PersonLink } from "../people/names.tsx";
import { StarButton } from "../social/buttons.tsx";
import type { Tally } from "../social/tally.ts";
import type { SocialTables } from "../social/tables.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Layout } from "../web/layout.tsx";
import { Markdown } from "../web/markdown.tsx";
import { Empty, Panel } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";

export type StringRow = SocialTables["strings"];

export function StringList({
  owner,
  strings,
}: {
  owner: Person;
  strings: Omit<StringRow, "did" | "contents">[];
}): VNode {
  if (strings.length === 0)
    return (
      <Empty icon={FileText} title="No strings yet">
        A string is a pasted snippet. <a href="/strings/new">Paste one</a>.
      </Empty>
    );
  return (
    <ul class="panel rows">
      {strings.map(({ rkey, filename, description, createdAt }) => (
        <li>
          <div class="grow">
            <a class="title" href={`/strings/${owner.name}/${rkey}`}>
              {filename}
            </a>
            <p class="quiet">{description}</p>
          </div>
          <span class="meta">
            <Ago time={createdAt} />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function StringEditor({ action, string }: { action: string; string?: StringRow }): VNode {
  const title = string ? "Edit string" : "New string";
  return (
    <Layout title={title}>
      <h1 class="page-title">{title}</h1>
      <Form action={action}>
        <Field name="filename" label="File name" value={string?.filename} required />
        <Field name="description" label="Description" value={string?.description} />
        <Field
          name="contents"
          label="Contents"
          value={string?.contents}
          rows={16}
          isCode
          required
          hint="Strings are public records in your PDS."
        />
        <Submit>Save</Submit>
      </Form>
    </Layout>
  );
}

export function StringPage({
  owner,
  string,
  uri,
  stars,
}: {
  owner: Person;
  string: StringRow;
  uri: string;
  stars: Tally;
}): VNode {
  const { rkey, filename, description, contents, createdAt } = string;
  const href = `/strings/${owner.name}/${rkey}`;
  return (
    <Layout title={filename}>
      <header class="repo-head line wrap">
        <div class="grow">
          <h1>{filename}</h1>
          <p class="quiet">{description}</p>
          <p>
            <PersonLink person={owner} />{" "}
            <span class="meta">
              <Ago time={createdAt} />
            </span>
          </p>
        </div>
        <StarButton subject={uri} stars={stars} />
        {useRequestState().viewer?.did === owner.did && (
          <>
            <a class="button small" href={`${href}/edit`}>
              Edit
            </a>
            <PostButton action={`${href}/delete`} tone="small danger">
              Delete
            </PostButton>
          </>
        )}
      </header>
      <Panel icon={FileText} title={filename} aside={<a href={`${href}/raw`}>Raw</a>}>
        {/\.md$/i.test(filename) ? (
          <Markdown text={contents} />
        ) : (
          <pre class="plain">{contents}</pre>
        )}
      </Panel>
    </Layout>
  );
}
