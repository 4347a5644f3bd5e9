import { Router } from "express";
import type { VNode } from "preact";
import { serverClient } from "../auth/viewer.ts";
import type { Output } from "@skein/lexicons/types";
import { action } from "../web/actions.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { sendPage } from "../web/layout.tsx";
import { type Viewer, requireViewer } from "../web/request-state.tsx";
import { Items, orTrouble, Section } from "../web/sections.tsx";
import type { SettingsContext } from "./context.ts";
import { SettingsFrame } from "./frame.tsx";
import { typedHost, usableHosts } from "./known-servers.ts";

const PATH = "/settings/tokens";
const TIMEOUT_MS = 4000;

export function tokenSettings(context: SettingsContext): Router {
  async function tokensOn(knot: string, viewer: Viewer): Promise<VNode> {
    const { tokens } = await serverClient(context, "knot", knot, {
      viewer,
      timeoutMs: TIMEOUT_MS,
    }).query("dev.skein.token.list", {});
    return <TokenList knot={knot} tokens={tokens} />;
  }

  return Router()
    .get(PATH, async (_request, response) => {
      const viewer = requireViewer(response);
      const knots = await knotsOf(context, viewer.did);
      const lists = await Promise.all(
        knots.map((knot) => orTrouble(`The knot ${knot}`, () => tokensOn(knot, viewer))),
      );
      sendPage(response, <TokensPage knots={knots} lists={lists} />);
    })
    .post(
      PATH,
      action(context, async ({ viewer, text }) => {
        const input = {
          name: text("name"),
          scope: text("scope") === "write" ? "write" : "read",
          expiresInSeconds: Number(text("days")) * 86_400,
        } as const;
        const { secret } = await serverClient(context, "knot", typedHost(text("knot")), {
          viewer,
        }).procedure("dev.skein.token.create", input);
        return { notice: "Copy the token now. It is not shown again.", secret };
      }),
    )
    .post(
      `${PATH}/revoke`,
      action(context, async ({ viewer, text }) => {
        await serverClient(context, "knot", typedHost(text("knot")), { viewer }).procedure(
          "dev.skein.token.revoke",
          { id: text("id") },
        );
        return { notice: "The token is revoked." };
      }),
    );
}

/** A collaborator pushes to a knot without being its member. */
async function knotsOf(context: SettingsContext, did: string): Promise<string[]> {
  const shared = await context.db
    .selectFrom("collaborators")
    .innerJoin("repos", (join) =>
      join
        .onRef("repos.ownerDid", "=", "collaborators.did")
        .onRef("repos.rkey", "=", "collaborators.repoRkey"),
    )
    .select("knot")
    .distinct()
    .where("subject", "=", did)
    .limit(20)
    .execute();
  return [
    ...new Set([...(await usableHosts(context, "knot", did)), ...shared.map(({ knot }) => knot)]),
  ];
}

interface TokenListProps {
  knot: string;
  tokens: Output<"dev.skein.token.list">["tokens"];
}

function TokenList({ knot, tokens }: TokenListProps): VNode {
  return (
    <Section title={`Tokens on ${knot}`}>
      <Items items={tokens} none="None yet.">
        {({ id, name, scope, expiresAt }) => (
          <>
            <div class="grow">
              <span class="title">{name}</span>{" "}
              <span class="meta">
                {scope} · expires <Ago time={expiresAt} />
              </span>
            </div>
            <PostButton
              action={`${PATH}/revoke`}
              hidden={{ knot, id }}
              tone="small danger"
              label={`Revoke ${name}`}
            >
              Revoke
            </PostButton>
          </>
        )}
      </Items>
    </Section>
  );
}

interface TokensPageProps {
  knots: string[];
  /** Each knot's tokens, or why they cannot be shown. */
  lists: VNode[];
}

function TokensPage({ knots, lists }: TokensPageProps): VNode {
  return (
    <SettingsFrame section="tokens">
      {lists}
      <Section
        title="Create a token"
        about="A token is the password for git over HTTPS, on one knot."
      >
        {knots.length === 0 ? (
          <p>
            You are on no knot yet. <a href="/settings/knots">Register or join one</a>.
          </p>
        ) : (
          <Form action={PATH}>
            <Field name="name" label="Name" required />
            <Field name="knot" label="Knot" options={knots.map((knot) => [knot, knot])} />
            <Field
              name="scope"
              label="Scope"
              options={[
                ["read", "Clone and fetch"],
                ["write", "Clone, fetch and push"],
              ]}
            />
            <Field
              name="days"
              label="Expires in"
              value="30"
              options={["7", "30", "90", "365"].map((days) => [days, `${days} days`])}
            />
            <Submit>Create token</Submit>
          </Form>
        )}
      </Section>
    </SettingsFrame>
  );
}
