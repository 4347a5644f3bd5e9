// The methods that Tangled's later dialect adds.
import { COLLABORATOR_UPDATE, type GrantUpdate, MEMBER_UPDATE } from "@skein/forge/events/frames";
import {
  authedMethod,
  openMethod,
  viewerMethod,
  type XrpcMethod,
} from "@skein/atproto/xrpc/method";
import { updateCollaborator } from "@skein/forge/access/collaborators";
import type { Input, Output } from "@skein/lexicons/types";
import { transact } from "@skein/runtime/database/transact";
import { VERSION } from "@skein/runtime/version";
import { AccessDenied } from "../access/authorize.ts";
import { locateRepo } from "../access/locate.ts";
import { locateOwned } from "../access/writable.ts";
import type { CoreContext } from "../core/context.ts";
import { appendRepoEvent } from "../repos/events.ts";

const CAPABILITIES = ["knot-acl", "repo-did-input"];
const PAGE_SIZE = 50;

type Listing = "sh.tangled.knot.listMembers";

function grantMethods(op: GrantUpdate["op"]): XrpcMethod<CoreContext>[] {
  return [
    authedMethod(`sh.tangled.knot.${op}Member`, async (context, { input: { subject }, caller }) => {
      const { db, config, members, events, records } = context;
      if (caller !== config.ownerDid)
        throw new AccessDenied(`only the owner of ${config.hostname} can ${op} a member`);
      if (subject === caller) return;
      await transact(db, async (tx) => {
        await members.update(tx, { op, subject });
        await events.append(tx, MEMBER_UPDATE, { op, subject });
        if (op === "add") await records.track(tx, subject, new Date());
      });
    }),
    authedMethod(`sh.tangled.repo.${op}Collaborator`, async (context, { input, caller }) => {
      const repo = await locateOwned(context, input.repo, caller);
      const { subject } = input;
      if (subject === caller) return;
      await transact(context.db, async (tx) => {
        await updateCollaborator(tx, repo, { op, subject });
        await appendRepoEvent(context, tx, repo, COLLABORATOR_UPDATE, { op, subject });
        if (op === "add") await context.records.track(tx, subject, new Date());
      });
    }),
  ];
}

function pageOf(
  grants: { did: string; subject: string; createdAt: string }[],
  { limit = PAGE_SIZE, cursor = "", order = "desc" }: Input<Listing>,
): Output<Listing> {
  const all = [...new Map(grants.map((each) => [each.subject, each])).values()]
    .map(({ did: addedBy, subject, createdAt }) => ({ subject, addedBy, createdAt }))
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt) || a.subject.localeCompare(b.subject));
  const start = /^\d{1,9}$/.test(cursor) ? Number(cursor) : 0;
  return {
    items: (order === "asc" ? all : all.reverse()).slice(start, start + limit),
    cursor: all.length > start + limit ? String(start + limit) : undefined,
  };
}

export const didMethods: XrpcMethod<CoreContext>[] = [
  // A client that sees capabilities expects every new repository to get a DID.
  openMethod("sh.tangled.knot.version", async ({ config }) => ({
    version: `skein ${VERSION}`,
    capabilities: config.mintPlcUrl ? CAPABILITIES : undefined,
  })),
  viewerMethod("sh.tangled.repo.describeRepo", async (context, { input: { repoDid }, caller }) => {
    const { ownerDid, rkey } = await locateRepo(context, repoDid, caller);
    return { repoDid, ownerDid, rkey };
  }),
  openMethod("sh.tangled.knot.listMembers", async ({ db, config }, { input }) => {
    const members = db.selectFrom("members").selectAll();
    return pageOf(await members.where("did", "=", config.ownerDid).execute(), input);
  }),
  viewerMethod("sh.tangled.repo.listCollaborators", async (context, { input, caller }) => {
    const { ownerDid: did, rkey: repoRkey } = await locateRepo(context, input.subject, caller);
    const grants = context.db.selectFrom("collaborators").selectAll();
    return pageOf(await grants.where((where) => where.and({ did, repoRkey })).execute(), input);
  }),
  ...grantMethods("add"),
  ...grantMethods("remove"),
];
