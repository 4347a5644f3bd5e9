import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { z } from "zod";
import { defineQuery } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { host, person } from "../fields.ts";
import { askGit, localSshCommand, sshOrigin } from "../repo/git.ts";
import { serverHost } from "../servers/choose.ts";

export const verify = defineQuery({
  name: "ssh-key verify",
  summary: "connect to a knot as git would, and say whom it takes you for",
  input: {
    knot: host.optional().describe("the knot (default: yours)"),
    identity: z.string().optional().meta({
      description: "offer this private key",
      short: "i",
      placeholder: "file",
      terminalOnly: true,
    }),
  },
  output: {
    knot: z.string(),
    accounts: z.array(person).describe("more than one if several have published the key"),
  },
  async run({ identity, ...input }, context) {
    const forge = await context.forge();
    const knot = await serverHost(forge, "knot", input.knot);
    const address = await sshOrigin(forge, knot);
    const ssh =
      process.env.GIT_SSH_COMMAND ||
      (await askGit("config", "core.sshCommand")) ||
      localSshCommand(forge) ||
      "ssh";
    const options = [
      ...(context.ask ? [] : ["-o", "BatchMode=yes"]),
      ...(identity ? ["-o", "IdentitiesOnly=yes", "-i", identity] : []),
    ];
    const call = (...command: string[]): Promise<{ stdout: string; stderr: string }> =>
      promisify(execFile)("sh", [
        "-c",
        `${ssh} "$@"`,
        "sh",
        "-nT",
        "-o",
        "ConnectTimeout=10",
        ...options,
        address,
        ...command,
      ]).catch((failure: { stdout: string; stderr: string }) => failure);

    const { stdout, stderr } = await call("whoami");
    const accounts = [...stdout.matchAll(/^(\S+)\s+(did:\S+)$/gm)].map(
      ([, name = "", did = ""]) => ({ name, did }),
    );
    if (accounts.length > 0) return { knot, accounts };
    // Tangled's knot has no whoami, but greets a bare connection.
    const greeted = /Hi @?(\S+)!/.exec(Object.values(await call()).join("\n"))?.[1];
    if (greeted) return { knot, accounts: await forge.people([await forge.account(greeted)]) };
    throw new CliError("Failed", `${address} did not recognise a key: ${stderr.trim()}`, {
      hint: "Add yours with skein ssh-key add FILE.",
    });
  },
  text: ({ knot, accounts }) =>
    accounts.map(({ name, did }) => `${knot} knows you as ${name} (${did})`).join("\n"),
});
