import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { gitRef, identifier } from "../command/fields.ts";

const create = defineChange({
  name: "repo create",
  summary: "create a repository on the knot, with the spindle attached",
  args: ["name"],
  input: {
    name: identifier.describe("its name"),
    description: z
      .string()
      .optional()
      .meta({ description: "a line that says what it is", short: "d" }),
    defaultBranch: gitRef.optional().describe("the branch that a clone checks out"),
  },
  output: { url: z.string(), sshUrl: z.string() },
  async plan(input, context) {
    const forge = await context.forge();
    const { knot, knotSsh, spindle, appview } = forge.network;
    const session = await forge.session();
    const path = `${session.handle}/${input.name}`;
    return {
      action: `create ${path}`,
      async apply() {
        const { createRepo } = await import("@skein/atproto/create-repo");
        await createRepo(session, { ...input, knotUrl: knot, spindle: new URL(spindle).host });
        return { url: `${appview}/${path}`, sshUrl: `${knotSsh}/${path}` };
      },
    };
  },
  text: ({ url, sshUrl }) =>
    `Created ${url}\n\nPush to it:\n  git remote add origin ${sshUrl}\n  git push -u origin HEAD`,
});

export const commands = [create];
