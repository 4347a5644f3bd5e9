import { parseRecordUri } from "@skein/atproto/names";
import { retryingLostRaces } from "@skein/atproto/session";
import {
  findOwnCopies,
  FOLLOW,
  NAMED_REACTIONS,
  type Reaction,
  REACTION,
  setSocialRecord,
  type SocialRecord,
  STAR,
} from "@skein/forge/social/records";
import { z } from "zod";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { account, identifier, repoArgument, repoFlag } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { findIssue } from "../issue/find.ts";
import { reference } from "../threads/thread.ts";
import { findPull } from "../threads/find-pull.ts";

const remove = z.boolean().optional().describe("take it back");
const output = z.object({ subject: z.string(), isOn: z.boolean() });

/** Says what should be true, so running it twice changes nothing. */
async function planSocialRecord(
  forge: Forge,
  record: SocialRecord,
  action: string,
  removes = false,
): Promise<Plan<z.output<typeof output>>> {
  const session = await forge.session();
  return {
    action: `${removes ? "no longer " : ""}${action}`,
    async apply() {
      await retryingLostRaces(async () =>
        setSocialRecord(session, record, !removes, await findOwnCopies(session, record)),
      );
      return { subject: record.subject, isOn: !removes };
    },
  };
}

const star = defineChange({
  name: "star",
  summary: "star a repository",
  args: ["repo"],
  input: { repo: repoArgument, remove },
  output: output.shape,
  async plan(input, context) {
    const forge = await context.forge();
    const { uri, path } = await forge.repo(input.repo);
    return planSocialRecord(
      forge,
      { collection: STAR, subject: uri },
      `star ${path}`,
      input.remove,
    );
  },
  text: ({ isOn }) => (isOn ? "Starred." : "The star is gone."),
});

const follow = defineChange({
  name: "follow",
  summary: "follow an account",
  args: ["account"],
  input: { account: account.describe("a handle or a DID"), remove },
  output: output.shape,
  async plan(input, context) {
    const forge = await context.forge();
    const subject = await forge.account(input.account);
    if (subject === (await forge.account("@me")))
      throw new CliError("InvalidInput", "you cannot follow yourself");
    return planSocialRecord(
      forge,
      { collection: FOLLOW, subject },
      `follow ${input.account}`,
      input.remove,
    );
  },
  text: ({ isOn }) => (isOn ? "Following." : "No longer following."),
});

const react = defineChange({
  name: "react",
  summary: "react to an issue, a pull request or a comment",
  args: ["reaction"],
  input: {
    reaction: z
      .enum([...Object.keys(NAMED_REACTIONS), ...Object.values(NAMED_REACTIONS)])
      .describe("a name or an emoji"),
    issue: reference.optional().describe("the issue"),
    pr: reference.optional().describe("the pull request"),
    comment: identifier
      .refine((uri) => parseRecordUri(uri) !== undefined, "must be an AT-URI")
      .optional()
      .meta({ description: "the comment", placeholder: "uri" }),
    remove,
    repo: repoFlag,
  },
  output: output.shape,
  async plan({ issue, pr, comment, repo, ...input }, context) {
    if ([issue, pr, comment].filter(Boolean).length !== 1)
      throw new CliError("InvalidInput", "give one of --issue, --pr and --comment");
    const forge = await context.forge();
    const subject =
      comment ??
      (issue
        ? (await findIssue(forge, issue, repo)).address.uri
        : (await findPull(forge, pr, repo)).pull.uri);
    const reaction = NAMED_REACTIONS[input.reaction] ?? (input.reaction as Reaction);
    return planSocialRecord(
      forge,
      { collection: REACTION, subject, reaction },
      `react with ${reaction} to ${subject}`,
      input.remove,
    );
  },
  text: ({ isOn }) => (isOn ? "Reacted." : "The reaction is gone."),
});

export const commands = [star, follow, react];
