import type { NewRepo } from "@skein/forge/repos/create";
import { REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { gitRef, host, identifier } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { poll } from "../forge/poll.ts";
import { labelled, lines } from "../output/words.ts";
import { serverHost, usableHosts } from "../servers/choose.ts";
import { planClone } from "./clone.ts";
import { cloneUrls } from "./git.ts";

const shared = {
  description: z
    .string()
    .optional()
    .meta({ description: "a line that says what it is", short: "d", placeholder: "text" }),
  private: z.boolean().optional().describe("let only you and collaborators read the code"),
  knot: host.optional().describe("where its code lives (default: your knot)"),
  spindle: host.optional().describe("what runs its workflows (default: your spindle)"),
  clone: z.boolean().optional().meta({ description: "clone it here afterwards", short: "c" }),
};

const output = z.object({
  repo: z.string().describe("OWNER/NAME"),
  uri: z.string(),
  repoDid: z.string().optional().describe("its own DID, if it has one"),
  url: z.string().optional(),
  sshUrl: z.string(),
  httpUrl: z.string(),
  folder: z.string().optional(),
});

type Created = z.output<typeof output>;
type Request = z.output<z.ZodObject<typeof shared>> & Omit<NewRepo, "knotUrl">;

export const create = defineChange({
  name: "repo create",
  summary: "create a repository on a knot, with a spindle attached",
  aliases: ["new"],
  args: ["name"],
  input: {
    name: identifier.describe("its name"),
    ...shared,
    public: z.boolean().optional().describe("let anyone read it, as is the default"),
    defaultBranch: gitRef
      .optional()
      .meta({ description: "the branch that a clone checks out", placeholder: "name" }),
    import: z
      .url({ protocol: /^https?$/ })
      .optional()
      .meta({ description: "copy the code from this clone URL", placeholder: "url" }),
    objectFormat: z.enum(["sha1", "sha256"]).optional().describe("git's hash"),
    did: z.string().startsWith("did:web:").optional().describe("a did:web of your own for it"),
  },
  output: { ...output.shape, isImported: z.boolean() },
  plan({ import: source, did: repoDid, ...input }, context) {
    if (input.public && input.private)
      throw new CliError("InvalidInput", "give --public or --private, not both");
    return planCreation(context, { ...input, source, repoDid }).then((plan) => ({
      ...plan,
      apply: async () => ({ ...(await plan.apply()), isImported: source !== undefined }),
    }));
  },
  text: (created) =>
    describe(
      created,
      created.isImported
        ? `Its remote is ${created.sshUrl}`
        : `\nPush to it:\n  git remote add origin ${created.sshUrl}\n  git push -u origin HEAD`,
    ),
});

export const fork = defineChange({
  name: "repo fork",
  summary: "make your own copy of a repository",
  args: ["repo"],
  input: {
    repo: identifier.optional().describe("the repository (default: this folder's remote)"),
    forkName: identifier
      .optional()
      .meta({ description: "the copy's name (default: the same)", placeholder: "name" }),
    ...shared,
  },
  output: output.shape,
  async plan({ repo, forkName, ...input }, context) {
    const forge = await context.forge();
    const { name, knot, didPath, uri, record } = await forge.repo(repo);
    const source = `${forge.origin(knot)}/${didPath}`;
    return planCreation(context, {
      description: record.description,
      ...input,
      name: forkName ?? name,
      source,
      parent: uri,
    });
  },
  text: (created) => describe(created, `Its remote is ${created.sshUrl}`),
});

function describe({ url, repo, repoDid, folder }: Created, advice: string): string {
  return lines(
    `Created ${url ?? repo}`,
    labelled("DID", repoDid),
    folder ? `Cloned into ${folder}` : advice,
  );
}

async function planCreation(context: Context, request: Request): Promise<Plan<Created>> {
  const { checkNewRepo, createRepo, RepoExistsError } = await import("@skein/forge/repos/create");
  checkNewRepo(request);
  const { name, source, parent } = request;
  const forge = await context.forge();
  const session = await forge.session();
  const knot = await serverHost(forge, "knot", request.knot);
  const spindle = request.spindle ?? forge.settings.spindle ?? (await onlySpindle(forge));
  const path = `${session.handle}/${name}`;
  const exists = new CliError("Conflict", `${path} already exists`);
  // A record with no code behind it is a broken attempt, which creating again finishes.
  const earlier = (await session.list(REPO_COLLECTION)).find(({ value }) => value.name === name);
  if (
    earlier &&
    (earlier.value.knot !== knot || (await isOnKnot(forge, knot, `${session.did}/${name}`)))
  )
    throw exists;
  const cloning = request.clone
    ? await planClone(context, { name, knot, path, record: { source: parent } })
    : undefined;
  const visibility = request.private ? "private" : undefined;
  return {
    action: `create ${path}`,
    details: { knot, spindle, visibility, parent },
    async apply() {
      const id = await createRepo(session, {
        ...request,
        knotUrl: forge.origin(knot),
        spindle,
        visibility,
      }).catch((error: unknown) => {
        throw error instanceof RepoExistsError ? exists : error;
      });
      const uri = repoUri(id);
      if (source) await awaitCopy(context, knot, uri);
      const made = (await session.list(REPO_COLLECTION)).find(({ rkey }) => rkey === id.rkey);
      return {
        repo: path,
        uri,
        repoDid: made?.value.repoDid,
        url: forge.page(path),
        ...(await cloneUrls(forge, { knot, path })),
        folder: (await cloning?.apply())?.folder,
      };
    },
  };
}

async function onlySpindle(forge: Forge): Promise<string | undefined> {
  const hosts = await usableHosts(forge, "spindle");
  return hosts.length === 1 ? hosts[0] : undefined;
}

async function isOnKnot(forge: Forge, host: string, repo: string): Promise<boolean> {
  const knot = await forge.knot(host);
  return knot.query("sh.tangled.repo.branches", { repo, limit: 1 }).then(
    () => true,
    () => false,
  );
}

async function awaitCopy(context: Context, host: string, repo: string): Promise<void> {
  const knot = await (await context.forge()).knot(host);
  await poll(async () => {
    // Tangled's knot has no such method, and has copied before it answers.
    const copy = await knot.query("dev.skein.repo.getImport", { repo }).catch(() => undefined);
    if (copy?.state === "failed")
      throw new CliError(
        "Failed",
        `the repository exists, but copying its code failed: ${copy.error}`,
        { hint: "Push to it, or delete it with skein repo delete." },
      );
    context.progress(`Copying: ${copy?.progress ?? ""}`);
    return copy?.state !== "running";
  }, Infinity);
}
