import { REPO_COLLECTION } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { can } from "@skein/forge/access/policy";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { VNode } from "preact";
import { serverClient, sessionOf } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import { BASE, type SettingsRequest, settingsSection } from "../repo-settings/frame.tsx";
import { typedHost, usableHosts } from "../settings/known-servers.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Items, orTrouble, Section } from "../web/sections.tsx";

const PATH = `${BASE}/pipelines`;
const TIMEOUT_MS = 8000;

export function pipelineSettings(context: CiContext): Router {
  const { page, action } = settingsSection(context, "pipelines");
  const spindleOf = ({ repo, viewer }: SettingsRequest): XrpcClient => {
    if (!repo.spindle) throw new UserError("Attach a spindle first: it is what keeps the secrets.");
    return serverClient(context, "spindle", repo.spindle, { viewer, timeoutMs: TIMEOUT_MS });
  };
  return Router()
    .get(
      PATH,
      page(async (managed) => {
        const { repo, href } = managed;
        const hosts = new Set([
          ...(repo.spindle ? [repo.spindle] : []),
          ...(await usableHosts(context, "spindle", repo.ownerDid)),
        ]);
        return (
          <>
            <Section
              title="Spindle"
              about={
                <>
                  The server that runs the workflows. Choose among those that the owner has{" "}
                  <a href="/settings/spindles">registered or joined</a>.
                </>
              }
            >
              {can(managed.actor, "repo.administer") ? (
                <Form action={href}>
                  <Field
                    name="spindle"
                    label="Spindle"
                    value={repo.spindle}
                    options={[
                      ["", "None"],
                      ...[...hosts].map((host): [string, string] => [host, host]),
                    ]}
                  />
                  <Submit>Save</Submit>
                </Form>
              ) : (
                <p>{repo.spindle ?? "None. Only the owner can attach one."}</p>
              )}
            </Section>
            {repo.spindle &&
              (await orTrouble(`The spindle ${repo.spindle}`, () =>
                secrets(managed, spindleOf(managed)),
              ))}
            {repo.spindle &&
              (await orTrouble(`The spindle ${repo.spindle}`, () =>
                logs(managed, spindleOf(managed)),
              ))}
            <Section
              title="Badge"
              about="It follows the default branch. Add ?branch=NAME for another."
            >
              <code class="secret">
                ![CI]({context.config.publicUrl}
                {repo.href}/badge.svg)
              </code>
            </Section>
          </>
        );
      }),
    )
    .post(
      PATH,
      action(async ({ repo, viewer, actor, text }) => {
        if (!can(actor, "repo.administer"))
          throw new UserError("Only the owner can change the spindle.");
        await (
          await sessionOf(context, viewer)
        ).update(REPO_COLLECTION, repo.rkey, () => ({
          spindle: text("spindle") ? typedHost(text("spindle")) : undefined,
        }));
        return { notice: "Saved." };
      }),
    )
    .post(
      `${PATH}/logs`,
      action(async (call) => {
        const audience = call.text("audience") === "readers" ? "readers" : "collaborators";
        await spindleOf(call).procedure("dev.skein.spindle.setLogAudience", {
          repo: call.repo.uri,
          audience,
        });
        return { notice: "Saved." };
      }),
    )
    .post(
      `${PATH}/secrets`,
      action(async (call) => {
        await spindleOf(call).procedure("sh.tangled.repo.addSecret", {
          repo: call.repo.uri,
          key: call.text("name"),
          value: call.exact("secret"),
        });
        return { notice: `${call.text("name")} is saved.` };
      }),
    )
    .post(
      `${PATH}/secrets/remove`,
      action(async (call) => {
        await spindleOf(call).procedure("sh.tangled.repo.removeSecret", {
          repo: call.repo.uri,
          key: call.text("name"),
        });
      }),
    );
}

async function secrets({ repo, href }: SettingsRequest, spindle: XrpcClient): Promise<VNode> {
  const answer = await spindle.query("sh.tangled.repo.listSecrets", { repo: repo.uri });
  return (
    <Section
      title="Secrets"
      about="Steps get them as variables. The spindle keeps them, and never shows a value again."
    >
      <Items items={answer.secrets ?? []} none="There are no secrets yet.">
        {({ key, createdAt }) => (
          <>
            <span class="grow">
              <code>{key}</code>{" "}
              <span class="meta">
                <Ago time={createdAt} />
              </span>
            </span>
            <PostButton
              action={`${href}/secrets/remove`}
              hidden={{ name: key }}
              tone="small danger"
              label={`Remove ${key}`}
            >
              Remove
            </PostButton>
          </>
        )}
      </Items>
      <Form action={`${href}/secrets`}>
        <Field
          name="name"
          label="Name"
          isCode
          required
          hint="A name that is in use gets the new value."
        />
        <Field name="secret" label="Value" rows={2} isCode required />
        <Submit>Save secret</Submit>
      </Form>
    </Section>
  );
}

async function logs({ repo, href }: SettingsRequest, spindle: XrpcClient): Promise<VNode> {
  const { audience } = await spindle.query("dev.skein.spindle.getLogAudience", { repo: repo.uri });
  return (
    <Section title="Logs" about="Whether a run passed still shows to every reader.">
      <Form action={`${href}/logs`}>
        <Field
          name="audience"
          label="Who can read logs"
          value={audience}
          options={[
            ["readers", "Anyone who can read the repository"],
            ["collaborators", "Only the owner and collaborators"],
          ]}
        />
        <Submit tone="">Set audience</Submit>
      </Form>
    </Section>
  );
}
