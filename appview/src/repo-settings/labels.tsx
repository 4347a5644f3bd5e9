import { REPO_COLLECTION } from "@skein/atproto/names";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { recordUri } from "../ingest/record-table.ts";
import { ISSUE } from "../issues/tables.ts";
import { LabelChip } from "../labels/chip.tsx";
import { DEFINITION, labelsOf } from "../labels/store.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Items, Section } from "../web/sections.tsx";
import { BASE, settingsSection } from "./frame.tsx";

const PATH = `${BASE}/labels`;

export function labelSettings(context: AppviewContext): Router {
  const { db } = context;
  const { page, action } = settingsSection(context, "labels");
  return (
    Router()
      .get(
        PATH,
        page(async ({ repo, href }) => (
          <Section title="Labels" about="You and your collaborators can put these on issues.">
            <Items items={await labelsOf(db, repo)} none="There are no labels yet.">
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
        )),
      )
      .post(
        PATH,
        action(async ({ repo, viewer, text }) => {
          const name = text("name");
          if ((await labelsOf(db, repo)).some((label) => label.name === name))
            throw new UserError(`There is already a label named ${name}.`);
          const session = await sessionOf(context, viewer);
          const rkey = await session.create(DEFINITION, {
            name,
            color: text("color"),
            valueType: { type: "null", format: "any" },
            scope: [ISSUE, "sh.tangled.repo.pull"],
            createdAt: new Date().toISOString(),
          });
          await session.update(REPO_COLLECTION, repo.rkey, ({ labels = [] }) => ({
            labels: [...labels, recordUri(DEFINITION, { did: viewer.did, rkey })],
          }));
        }),
      )
      // The definition stays, since another repository may offer it too.
      .post(
        `${PATH}/remove`,
        action(async ({ repo, viewer, text }) => {
          await (
            await sessionOf(context, viewer)
          ).update(REPO_COLLECTION, repo.rkey, ({ labels = [] }) => ({
            labels: labels.filter((uri) => uri !== text("uri")),
          }));
        }),
      )
  );
}
