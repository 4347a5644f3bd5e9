import {
  addMember,
  registerServer,
  removeMember,
  unregisterServer,
} from "@skein/forge/access/servers";
import { httpOrigin } from "@skein/runtime/hosts";
import { Router } from "express";
import { CircleCheck, CircleHelp, CircleX } from "lucide-static";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import { peopleOf, PersonLink, personOf, type Person } from "../people/names.tsx";
import { typedAccount } from "../people/typed-account.ts";
import { action } from "../web/actions.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { sendPage } from "../web/layout.tsx";
import { Notice } from "../web/panels.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { Items, Section } from "../web/sections.tsx";
import type { SettingsContext } from "./context.ts";
import { SettingsFrame } from "./frame.tsx";
import {
  type KnownServer,
  listMembers,
  type ServerKind,
  serversOf,
  typedHost,
} from "./known-servers.ts";

const HEALTH = {
  verified: { label: "Verified, and up", icon: CircleCheck, tone: "good" },
  unverified: { label: "Not verified", icon: CircleHelp, tone: "quiet" },
  down: { label: "Not answering", icon: CircleX, tone: "bad" },
};

/** Knots and spindles are registered and shared in the same way. */
export function serverSettings(context: SettingsContext, kind: ServerKind): Router {
  const path = `/settings/${kind}s`;

  async function serverSection(server: KnownServer, did: string): Promise<VNode> {
    const members = await peopleOf(
      context,
      (await listMembers(context, kind, did, server.host)).map(({ subject }) => subject),
    );
    const owner = server.claimedBy === did ? undefined : await personOf(context, server.claimedBy);
    return <ServerSection {...{ path, server, members, owner }} />;
  }

  return Router()
    .get(path, async (_request, response) => {
      const { did } = requireViewer(response);
      const sections = await Promise.all(
        (await serversOf(context, kind, did)).map((server) => serverSection(server, did)),
      );
      sendPage(response, <ServersPage {...{ kind, path, did, sections }} />);
    })
    .post(
      path,
      action(context, async ({ viewer, text }) => {
        await registerServer(await sessionOf(context, viewer), kind, typedHost(text("host")));
      }),
    )
    .post(
      `${path}/:host/remove`,
      action<{ host: string }>(context, async ({ viewer, params: { host } }) =>
        unregisterServer(await sessionOf(context, viewer), kind, host),
      ),
    )
    .post(
      `${path}/:host/members`,
      action<{ host: string }>(context, async ({ viewer, params: { host }, text }) => {
        const subject = await typedAccount(context, text("handle"));
        await addMember(
          await sessionOf(context, viewer),
          kind,
          httpOrigin(host, context.config.dev),
          subject,
        );
      }),
    )
    .post(
      `${path}/:host/members/remove`,
      action<{ host: string }>(context, async ({ viewer, params: { host }, text }) =>
        removeMember(
          await sessionOf(context, viewer),
          kind,
          httpOrigin(host, context.config.dev),
          text("did"),
        ),
      ),
    );
}

interface ServerSectionProps {
  path: string;
  server: KnownServer;
  members: Person[];
  /** The server's owner, unless that is the viewer. */
  owner: Person | undefined;
}

function ServerSection({ path, server, members, owner }: ServerSectionProps): VNode {
  const { host, health, trouble } = server;
  const { label, icon, tone } = HEALTH[health];
  return (
    <Section
      title={host}
      about={
        <>
          <Icon svg={icon} class={tone} /> {label}
        </>
      }
    >
      {trouble && <Notice>{trouble}</Notice>}
      {!owner ? (
        <>
          <Items items={members} none="Only you can use it.">
            {(person) => (
              <>
                <span class="grow">
                  <PersonLink person={person} />
                </span>
                <PostButton
                  action={`${path}/${host}/members/remove`}
                  hidden={{ did: person.did }}
                  tone="small danger"
                  label={`Remove ${person.name}`}
                >
                  Remove
                </PostButton>
              </>
            )}
          </Items>
          <Form action={`${path}/${host}/members`}>
            <Field name="handle" label="New member" placeholder="A handle or a DID" required />
            <Submit tone="">Add member</Submit>
          </Form>
          <PostButton action={`${path}/${host}/remove`} tone="small danger">
            Unregister, and remove its members
          </PostButton>
        </>
      ) : (
        <p>
          <PersonLink person={owner} /> made you a member.
        </p>
      )}
    </Section>
  );
}

interface ServersPageProps {
  kind: ServerKind;
  path: string;
  did: string;
  sections: VNode[];
}

function ServersPage({ kind, path, did, sections }: ServersPageProps): VNode {
  return (
    <SettingsFrame section={`${kind}s`}>
      {sections}
      <Section
        title={`Register a ${kind}`}
        about={
          <>
            Run one with{" "}
            <code>
              {kind.toUpperCase()}_SERVER_OWNER={did}
            </code>
            , or ask an owner to add you to theirs.
          </>
        }
      >
        <Form action={path}>
          <Field name="host" label="Host" placeholder={`${kind}.example.com`} required />
          <Submit>Register</Submit>
        </Form>
      </Section>
    </SettingsFrame>
  );
}
