import { createLabel, withdrawLabel } from "@skein/forge/threads/labels";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import { BASE, settingsSection } from "../repo-settings/frame.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Items, Section } from "../web/sections.tsx";
import { LabelChip } from "./chip.tsx";
import type { LabelContext } from "./context.ts";
import { labelsOf, type LabelDefinition } from "./store.ts";

const PATH = `${BASE}/labels`;

export function labelSettings(context: LabelContext): Router {
  const { db } = context;
  const { page, action } = settingsSection(context, "labels");
  return Router()
    .get(
      PATH,
      page(async ({ repo, href }) => {
        const labels = await labelsOf(db, repo);
        return <LabelsPage href={href} labels={labels} />;
      }),
    )
    .post(
      PATH,
      action(async ({ repo, viewer, text }) => {
        const name = text("name");
        if ((await labelsOf(db, repo)).some((label) => label.name === name))
          throw new UserError(`There is already a label named ${name}.`);
        await createLabel(await sessionOf(context, viewer), repo, name, text("color"));
      }),
    )
    .post(
      `${PATH}/remove`,
      action(async ({ repo, viewer, text }) => {
        await withdrawLabel(await sessionOf(context, viewer), repo, text("uri"));
      }),
    );
}

interface LabelsPageProps {
  href: string;
  labels: LabelDefinition[];
}

function LabelsPage({ href, labels }: LabelsPageProps): VNode {
  return (
    <Section title="Labels" about="You and your collaborators can put these on issues.">
      <Items items={labels} none="There are no labels yet.">
        {(label) => (
          <>
            <span class="grow">
              <LabelChip label={label} />
            </span>
            <PostButton
              action={`${href}/remove`}
              hidden={{ uri: label.uri }}
              tone="small danger"
              label={`Remove ${label.name}`}
            >
              Remove
            </PostButton>
          </>
        )}
      </Items>
      <Form action={href}>
        <Field name="name" label="Name" required />
        <Field name="color" label="Colour" type="color" value="#6d63f0" />
        <Submit>Add label</Submit>
      </Form>
    </Section>
  );
}
