// The person's own editor and browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gitOrNothing } from "@skein/git/run";
import { CliError } from "../errors.ts";
import { decodeText } from "./decode.ts";
import { variable } from "./variables.ts";

/** The setting is a shell command, as it is for git. The argument stays one word of data. */
function shellArguments(command: string, argument: string): string[] {
  return ["-c", `${command} "$1"`, "sh", argument];
}

/** The draft's file stays if the command then fails, so that nothing typed is lost. */
export async function editText(draft: string): Promise<string> {
  const editor =
    variable("EDITOR") ??
    (await gitOrNothing(["var", "GIT_EDITOR"], { asUser: true }))?.trim() ??
    "vi";
  const folder = await mkdtemp(join(tmpdir(), "skein-"));
  const path = join(folder, "body.md");
  await writeFile(path, draft);
  process.once("beforeExit", () => {
    if (process.exitCode) console.error(`Your text is kept in ${path}.`);
    else void rm(folder, { recursive: true, force: true });
  });
  const [code] = await once(
    spawn("sh", shellArguments(editor, path), { stdio: "inherit" }),
    "exit",
  );
  if (code !== 0) throw new CliError("Failed", `the editor (${editor}) ended with code ${code}`);
  return decodeText(await readFile(path), path);
}

/** It may run for as long as the browser does, so it is not waited for. */
export function openInBrowser(url: string): void {
  const opener = process.env.BROWSER || (process.platform === "darwin" ? "open" : "xdg-open");
  spawn("sh", shellArguments(opener, url), { stdio: "ignore", detached: true }).unref();
}
