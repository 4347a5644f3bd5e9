import { updateCollaborator, loadTeam } from "@skein/forge/access/collaborators";
import { addCollaborator, removeCollaborator } from "@skein/forge/access/grant";
import { MERGE_METHODS, type MergeMethod } from "@skein/git/merge-methods";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import type { Output } from "@skein/lexicons/types";
import { PRIVATE_NOTE, VISIBILITIES } from "../new-repo/page.tsx";
import { peopleOf, PersonLink, type Person } from "../people/names.tsx";
import { typedAccount } from "../people/typed-account.ts";
import type { CoreContext } from "../repos/context.ts";
import { setPrivate } from "../repos/visibility.ts";
import { Check, Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Items, orTrouble, Section } from "../web/sections.tsx";
import { BASE, type SettingsRequest, settingsSection } from "./frame.tsx";

const PATH = `${BASE}/access`;

const METHOD_LABELS: Record<MergeMethod, string> = {
  rebase: "A rebase, or a fast-forward where that is possible",
  squash: "A squash into one commit",
  merge: "A merge commit",
};

export function accessSettings(context: CoreContext): Router {
  const { db, reposChanged } = context;
  const { page, action } = settingsSection(context, "access");
  return Router()
    .get(
      PATH,
      page(async (request) => {
        const { repo, href } = request;
        const collaborators = await peopleOf(context, (await loadTeam(db, repo)).members.slice(1));
        const rules = await orTrouble(`The knot ${repo.knot}`, () => loadRules(request));
        return <AccessPage href={href} collaborators={collaborators} rules={rules} />;
      }),
    )
    .post(
      `${PATH}/collaborators`,
      action(async ({ repo, viewer, knot, text }) => {
        const subject = await typedAccount(context, text("handle"));
        if ((await loadTeam(db, repo)).members.includes(subject)) return;
        if (await addCollaborator(await sessionOf(context, viewer), knot, repo, subject))
          await updateCollaborator(db, repo, { op: "add", subject });
      }),
    )
    .post(
      `${PATH}/collaborators/remove`,
      action(async ({ repo, viewer, knot, text }) => {
        const subject = text("did");
        await removeCollaborator(await sessionOf(context, viewer), knot, repo, subject);
        await updateCollaborator(db, repo, { op: "remove", subject });
      }),
    )
    .post(
      PATH,
      action(async ({ repo, knot, text, form }) => {
        const visibility = text("visibility") === "public" ? "public" : "private";
        // The form of an older knot, or of an older page, has no such boxes.
        const mergeMethods = form.has("hasMethods")
          ? MERGE_METHODS.filter((method) => form.has(`method-${method}`))
          : undefined;
        if (mergeMethods?.length === 0) throw new UserError("Allow at least one way to merge.");
        await knot.procedure("dev.skein.repo.updateSettings", {
          mergeMethods,
          repo: repo.uri,
          visibility,
          protectedBranches: text("protected").split(/\s+/).filter(Boolean),
          requiresCi: form.has("requiresCi"),
          requiresApproval: form.has("requiresApproval"),
        });
        await setPrivate(db, repo, visibility === "private");
        reposChanged.notify();
        return { notice: "Saved." };
      }),
    );
}

async function loadRules({ repo, knot, href }: SettingsRequest): Promise<VNode> {
  const settings = await knot.query("dev.skein.repo.getSettings", {
    repo: repo.uri,
  });

  return <Rules href={href} settings={settings} />;
}

interface RulesProps {
  href: string;
  settings: Output<"dev.skein.repo.getSettings">;
}

function Rules({ href, settings }: RulesProps): VNode {
  const { visibility, protectedBranches, requiresCi, requiresApproval, mergeMethods } = settings;
  return (
    <Section title="Rules">
      <Form action={href} hidden={mergeMethods && { hasMethods: "yes" }}>
        <Field
          name="visibility"
          label="Visibility"
          value={visibility}
          options={VISIBILITIES}
          hint={PRIVATE_NOTE}
        />
        <Field
          name="protected"
          label="Protected branches"
          value={protectedBranches.join("\n")}
          rows={3}
          isCode
          hint="Names or globs, one on each line. They cannot be force-pushed or deleted."
        />
        <fieldset class="stack tight">
          <legend>A protected branch moves only by a pull request that has</legend>
          <Check name="requiresCi" checked={requiresCi === true}>
            Passed CI
          </Check>
          <Check name="requiresApproval" checked={requiresApproval === true}>
            An approval from another maintainer
          </Check>
        </fieldset>
        {mergeMethods && (
          <fieldset class="stack tight">
            <legend>A pull request can be merged by</legend>
            {MERGE_METHODS.map((method) => (
              <Check name={`method-${method}`} checked={mergeMethods.includes(method)}>
                {METHOD_LABELS[method]}
              </Check>
            ))}
          </fieldset>
        )}
        <Submit>Save rules</Submit>
      </Form>
    </Section>
  );
}

interface AccessPageProps {
  href: string;
  collaborators: Person[];
  rules: VNode;
}

function AccessPage({ href, collaborators, rules }: AccessPageProps): VNode {
  return (
    <>
      <Section
        title="Collaborators"
        about="They can push, merge pulls, manage issues, and change secrets and hooks."
      >
        <Items items={collaborators} none="Only you can push.">
          {(person) => (
            <>
              <span class="grow">
                <PersonLink person={person} />
              </span>
              <PostButton
                action={`${href}/collaborators/remove`}
                hidden={{ did: person.did }}
                tone="small danger"
                label={`Remove ${person.name}`}
              >
                Remove
              </PostButton>
            </>
          )}
        </Items>
        <Form action={`${href}/collaborators`}>
          <Field name="handle" label="New collaborator" placeholder="A handle or a DID" required />
          <Submit>Add collaborator</Submit>
        </Form>
      </Section>
      {rules}
    </>
  );
}
