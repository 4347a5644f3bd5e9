import { parseRecordUri } from "@skein/atproto/names";
import { SmilePlus } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { type Person, PersonLink } from "../people/names.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { useCan } from "../repos/rights.ts";
import { REACTIONS } from "../social/tally.ts";
import { Ago } from "../web/format.tsx";
import { Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Markdown } from "../web/markdown.tsx";
import { useRequestState } from "../web/request-state.tsx";
import type { ReactionRow } from "./reactions.ts";
import type { Post } from "./tables.ts";

interface Props {
  repo: RepoView;
  post: Pick<Post, "uri" | "body" | "createdAt"> & { author: Person };
  reactions: ReactionRow[];
  editAction: string;
  deleteAction?: string;
  /** Stands in place of its text as Markdown. */
  content?: VNode;
  /** The fields with which its author edits it. */
  children: ComponentChildren;
}

/** The id of a post's element, which links to the post end in. */
export function postAnchor(uri: string): string {
  return `post-${parseRecordUri(uri)?.rkey}`;
}

/** The text of an issue or a pull, or a comment. */
export function PostPanel({
  repo,
  post,
  reactions,
  editAction,
  deleteAction,
  content,
  children,
}: Props): VNode {
  const { flash } = useRequestState();
  const isOwn = useCan()("comment.edit", { commenterDid: post.author.did });
  const id = postAnchor(post.uri);
  return (
    <section class="panel post" id={id}>
      <header class="line wrap">
        <PersonLink person={post.author} />
        <a class="meta" href={`#${id}`}>
          <Ago time={post.createdAt} />
        </a>
        <span class="grow" />
        {isOwn && deleteAction && (
          <PostButton action={deleteAction} tone="small danger">
            Delete
          </PostButton>
        )}
      </header>
      {content ?? <Markdown text={post.body || "*No description.*"} base={{ repo }} />}
      <Reactions
        subject={post.uri}
        reactions={reactions.filter(({ subject }) => subject === post.uri)}
      />
      {isOwn && (
        <details class="editor" open={flash?.action === editAction && flash.error !== undefined}>
          <summary class="meta">Edit</summary>
          <Form action={editAction}>
            {children}
            <Submit>Save</Submit>
          </Form>
        </details>
      )}
    </section>
  );
}

function Reactions({ subject, reactions }: { subject: string; reactions: ReactionRow[] }): VNode {
  const { viewer } = useRequestState();
  const buttons = REACTIONS.map((reaction) => {
    const dids = reactions.filter((each) => each.reaction === reaction).map(({ did }) => did);
    const isViewers = dids.includes(viewer?.did ?? "");
    const button = (
      <PostButton
        action="/reactions"
        hidden={{ subject, reaction, on: isViewers ? "" : "yes" }}
        tone={isViewers ? "small chosen" : "small"}
      >
        {reaction} {dids.length || ""}
      </PostButton>
    );
    return { button, isUsed: dids.length > 0 };
  });
  return (
    <div class="line wrap reactions">
      {buttons.map(({ button, isUsed }) => isUsed && button)}
      {viewer && (
        <details>
          <summary class="tool" aria-label="React">
            <Icon svg={SmilePlus} />
          </summary>
          <div class="line wrap">{buttons.map(({ button, isUsed }) => !isUsed && button)}</div>
        </details>
      )}
    </div>
  );
}
