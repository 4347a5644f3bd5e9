import { REPO_COLLECTION } from "@skein/atproto/names";
import { deleteRepo, renameRepo, typedTopics } from "@skein/forge/repos/edit";
import { UserError } from "@skein/runtime/errors";
import { withScheme } from "@skein/runtime/hosts";
import { Router } from "express";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import type { Output } from "@skein/lexicons/types";
import type { CoreContext } from "../repos/context.ts";
import type { RepoView } from "../repos/lookup.ts";
import { formatBytes } from "../web/format.tsx";
import { Field, Form, Submit } from "../web/forms.tsx";
import { Notice } from "../web/panels.tsx";
import { orTrouble, Section } from "../web/sections.tsx";
import { BASE, type SettingsRequest, settingsSection } from "./frame.tsx";

const PATH = `${BASE}/general`;

export function generalSettings(context: CoreContext): Router {
  const { page, action } = settingsSection(context, "general");
  return Router()
    .get(
      PATH,
      page(async (request) => {
        const { repo, href } = request;
        const onKnot = await orTrouble(`The knot ${repo.knot}`, () => loadFromKnot(request));
        return <GeneralPage repo={repo} href={href} onKnot={onKnot} />;
      }),
    )
    .post(
      PATH,
      action(async ({ repo, viewer, text }) => {
        const about = {
          description: text("description") || undefined,
          website: text("website") ? withScheme(text("website")) : undefined,
          topics: typedTopics(text("topics")),
        };
        await (await sessionOf(context, viewer)).update(REPO_COLLECTION, repo.rkey, () => about);
        return { notice: "Saved." };
      }),
    )
    .post(
      `${PATH}/branch`,
      action(async ({ repo, knot, text }) => {
        await knot.procedure("sh.tangled.repo.setDefaultBranch", {
          repo: repo.uri,
          defaultBranch: text("branch"),
        });
        // An older knot announces no such change.
        for (const extension of context.extensions)
          await extension.onDefaultBranchSet?.(context, repo, text("branch"));
        return { notice: `The default branch is ${text("branch")}.` };
      }),
    )
    .post(
      `${PATH}/rename`,
      action(async ({ repo, viewer, knot, text }) => {
        const name = text("name");
        await renameRepo(await sessionOf(context, viewer), knot, repo, name);
        return {
          to: `/${repo.owner}/${name}/settings/general`,
          notice: `It is now named ${name}.`,
        };
      }),
    )
    .post(
      `${PATH}/delete`,
      action(async ({ repo, viewer, knot, text }) => {
        if (text("confirm") !== repo.name)
          throw new UserError(`Nothing was deleted. Type ${repo.name} to confirm.`);
        await deleteRepo(await sessionOf(context, viewer), knot, repo);
        return { to: `/${repo.owner}`, notice: `${repo.name} is deleted.` };
      }),
    );
}

async function loadFromKnot({ repo, knot, href }: SettingsRequest): Promise<VNode> {
  const [settings, copy] = await Promise.all([
    knot.query("dev.skein.repo.getSettings", { repo: repo.uri }),
    knot.query("dev.skein.repo.getImport", { repo: repo.uri }),
  ]);

  return <OnKnot {...{ repo, href, settings, copy }} />;
}

interface OnKnotProps {
  repo: RepoView;
  href: string;
  settings: Output<"dev.skein.repo.getSettings">;
  copy: Output<"dev.skein.repo.getImport">;
}

function OnKnot({ repo, href, settings, copy }: OnKnotProps): VNode {
  return (
    <Section
      title={`On the knot ${repo.knot}`}
      about={`It uses ${formatBytes(settings.sizeBytes)} of ${formatBytes(settings.maxSizeBytes)}.`}
    >
      {copy.state === "running" && (
        <Notice>
          Copying from {copy.source}: {copy.progress}
        </Notice>
      )}
      {copy.state === "failed" && (
        <Notice tone="bad">
          Copying from {copy.source} failed: {copy.error}
        </Notice>
      )}
      <Form action={`${href}/branch`}>
        <Field name="branch" label="Default branch" value={settings.defaultBranch} required />
        <Submit tone="">Set branch</Submit>
      </Form>
    </Section>
  );
}

interface GeneralPageProps {
  repo: RepoView;
  href: string;
  onKnot: VNode;
}

function GeneralPage({ repo, href, onKnot }: GeneralPageProps): VNode {
  return (
    <>
      <Section title="About">
        <Form action={href}>
          <Field name="description" label="Description" value={repo.description} />
          <Field name="website" label="Website" value={repo.website} />
          <Field
            name="topics"
            label="Topics"
            value={(JSON.parse(repo.topics) as string[]).join(" ")}
            hint="Separated by spaces or commas."
          />
          <Submit>Save</Submit>
        </Form>
      </Section>
      {onKnot}
      <Section
        title="Rename"
        about="Update your remotes afterwards. Issues, stars and pipelines stay."
      >
        <Form action={`${href}/rename`}>
          <Field name="name" label="New name" value={repo.name} required />
          <Submit tone="">Rename</Submit>
        </Form>
      </Section>
      <Section
        title="Delete"
        about="This removes the code from the knot, and cannot be undone here."
      >
        <Form action={`${href}/delete`}>
          <Field name="confirm" label={`Type ${repo.name} to confirm`} required />
          <Submit tone="danger">Delete repository</Submit>
        </Form>
      </Section>
    </>
  );
}
