import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { repoFlag } from "../command/fields.ts";

const add = defineChange({
  name: "webhook add",
  summary: "have each push posted to a URL",
  args: ["url"],
  input: {
    url: z.string().describe("where to post"),
    secret: z.string().optional().describe("the key that signs each delivery (default: a new one)"),
    repo: repoFlag,
  },
  output: { id: z.string(), url: z.string(), secret: z.string().optional() },
  async plan({ url, secret, repo: named }, context) {
    const forge = await context.forge();
    const repo = await forge.repo(named);
    return {
      action: `post the events of ${repo.path} to ${url}`,
      async apply() {
        const hook = await (
          await forge.appview()
        ).procedure("dev.skein.webhook.create", { repo: repo.uri, url, secret });
        return { id: String(hook.id), url, secret: hook.secret };
      },
    };
  },
  text: ({ id, url, secret }) =>
    `Added webhook ${id}: ${url}${secret ? `\nIts secret, which is shown only now: ${secret}` : ""}`,
});

export const commands = [add];
