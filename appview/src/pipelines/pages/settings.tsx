import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { can } from "@skein/forge/access/policy";
import type { Output } from "@skein/lexicons/types";
import { describeError } from "@skein/runtime/errors";
import type { VNode } from "preact";
import type { CiContext } from "../../ci/context.ts";
import type { SettingsRequest } from "../../repo-settings/frame.tsx";
import type { RepoView } from "../../repos/lookup.ts";
import { usableHosts } from "../../settings/known-servers.ts";
import { Ago } from "../../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../../web/forms.tsx";
import { Notice } from "../../web/panels.tsx";
import { Items, Section } from "../../web/sections.tsx";

type Secret = NonNullable<Output<"sh.tangled.repo.listSecrets">["secrets"]>[number];

/** A spindle's failure costs only the section that asked it. */
type Answer<Value> = { value: Value; trouble?: never } | { trouble: string };

/** A repository's CI settings are its spindle, and the secrets and log audience that this keeps. */
export interface PipelineSettingsData {
  repo: RepoView;
  href: string;
  publicUrl: string;
  canChooseSpindle: boolean;
  /** These are the spindles that the owner can choose among. */
  hosts: string[];
  secrets?: Answer<Secret[]>;
  audience?: Answer<string>;
}

export async function loadPipelineSettings(
  context: CiContext,
  { repo, href, actor }: SettingsRequest,
  spindle: () => XrpcClient,
): Promise<PipelineSettingsData> {
  const usable = await usableHosts(context, "spindle", repo.ownerDid);
  const settings = {
    repo,
    href,
    publicUrl: context.config.publicUrl,
    canChooseSpindle: can(actor, "repo.administer"),
    hosts: [...new Set([...(repo.spindle ? [repo.spindle] : []), ...usable])],
  };
  if (!repo.spindle) return settings;
  const ask = <Value,>(question: () => Promise<Value>): Promise<Answer<Value>> =>
    question().then(
      (value) => ({ value }),
      (error: unknown) => ({
        trouble: `The spindle ${repo.spindle} failed: ${describeError(error)}`,
      }),
    );
  const which = { repo: repo.uri };
  return {
    ...settings,
    secrets: await ask(
      async () => (await spindle().query("sh.tangled.repo.listSecrets", which)).secrets ?? [],
    ),
    audience: await ask(
      async () => (await spindle().query("dev.skein.spindle.getLogAudience", which)).audience,
    ),
  };
}

export function PipelineSettings({
  repo,
  href,
  publicUrl,
  canChooseSpindle,
  hosts,
  secrets,
  audience,
}: PipelineSettingsData): VNode {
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
        {canChooseSpindle ? (
          <Form action={href}>
            <Field
              name="spindle"
              label="Spindle"
              value={repo.spindle}
              options={[["", "None"], ...hosts.map((host): [string, string] => [host, host])]}
            />
            <Submit>Save</Submit>
          </Form>
        ) : (
          <p>{repo.spindle ?? "None. Only the owner can attach one."}</p>
        )}
      </Section>
      {secrets &&
        (secrets.trouble === undefined ? (
          <Secrets href={href} secrets={secrets.value} />
        ) : (
          <Notice>{secrets.trouble}</Notice>
        ))}
      {audience &&
        (audience.trouble === undefined ? (
          <LogAudience href={href} audience={audience.value} />
        ) : (
          <Notice>{audience.trouble}</Notice>
        ))}
      <Section title="Badge" about="It follows the default branch. Add ?branch=NAME for another.">
        <code class="secret">
          ![CI]({publicUrl}
          {repo.href}/badge.svg)
        </code>
      </Section>
    </>
  );
}

function Secrets({ href, secrets }: { href: string; secrets: Secret[] }): VNode {
  return (
    <Section
      title="Secrets"
      about="Steps get them as variables. The spindle keeps them, and never shows a value again."
    >
      <Items items={secrets} none="There are no secrets yet.">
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

function LogAudience({ href, audience }: { href: string; audience: string }): VNode {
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
