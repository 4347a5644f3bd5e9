import { CircleCheck, CircleDashed, CircleX } from "lucide-static";
import type { VNode } from "preact";
import { Ago } from "../web/format.tsx";
import { Check, Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { type AttemptRow, type Delivery, TOPICS, type Webhook } from "./tables.ts";

export function HookForm({ action, hook }: { action: string; hook?: Webhook }): VNode {
  const topics = (hook?.topics ?? "push").split(",");
  return (
    <Form action={action}>
      <Field name="url" label="Payload URL" type="url" value={hook?.url} required />
      <Field
        name="secret"
        label="Secret"
        isCode
        hint={
          hook ? "Leave it empty to keep the current one." : "Leave it empty to have one generated."
        }
      />
      <fieldset class="line wrap">
        <legend>Events</legend>
        {TOPICS.map((topic) => (
          <Check name={topic} checked={topics.includes(topic)}>
            {topic}
          </Check>
        ))}
      </fieldset>
      <Check name="active" checked={hook?.isActive !== 0}>
        Active
      </Check>
      <Submit>{hook ? "Save hook" : "Add hook"}</Submit>
    </Form>
  );
}

export function DeliveryDetails({
  href,
  delivery,
  attempts,
}: {
  href: string;
  delivery: Delivery;
  attempts: AttemptRow[];
}): VNode {
  const { id, event, result, dueAt, body, createdAt } = delivery;
  const [icon, tone] = dueAt
    ? [CircleDashed, "quiet"]
    : result?.startsWith("HTTP 2")
      ? [CircleCheck, "good"]
      : [CircleX, "bad"];
  return (
    <details class="grow delivery">
      <summary class="line">
        <Icon svg={icon} class={tone} />
        <span class="title fixed">{event}</span>
        <span class="grow clip quiet">{dueAt ? "Waiting" : result}</span>
        <span class="meta">
          <Ago time={createdAt} />
        </span>
      </summary>
      <div class="stack tight">
        <h3>Request</h3>
        <pre>
          {attempts.at(-1)?.requestHeaders}
          {"\n\n"}
          {JSON.stringify(JSON.parse(body), null, 2)}
        </pre>
        {attempts.map((attempt, index) => (
          <>
            <h3>
              Attempt {index + 1}: {attempt.result}{" "}
              <span class="meta">
                <Ago time={attempt.createdAt} />
              </span>
            </h3>
            {attempt.response && <pre>{attempt.response}</pre>}
          </>
        ))}
        <PostButton action={`${href}/deliveries/${id}`} tone="small">
          Send again
        </PostButton>
      </div>
    </details>
  );
}
