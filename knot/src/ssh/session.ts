import type { ServerChannel, Session } from "ssh2";
import type { Visitor } from "../access/levels.ts";
import type { TokenContext } from "../tokens/context.ts";
import { runCommand } from "./run-command.ts";

/** Joins an ssh2 session to the knot's commands. What has no listener here, ssh2 refuses. */
export function serveSession(context: TokenContext, visitor: Visitor, session: Session): void {
  let protocol: string | undefined;
  let terminal: { rows: number } | undefined;
  const run = (channel: ServerChannel, command: string): void => {
    const closed = new AbortController();
    channel.on("error", () => closed.abort()).once("close", () => closed.abort());
    session.once("close", () => closed.abort());
    context.background.run("ssh command", async () => {
      const streams = { input: channel, output: channel, errors: channel.stderr };
      const exitCode = await runCommand(context, visitor, command, {
        ...streams,
        protocol,
        terminal,
        signal: closed.signal,
      });
      if (closed.signal.aborted) return;
      // The status must follow the last byte, and come before the channel closes.
      channel.exit(exitCode);
      channel.end();
      channel.resume();
    });
  };
  session
    .on("env", (accept, _reject, { key, val }) => {
      if (key === "GIT_PROTOCOL") protocol = val;
      accept?.();
    })
    .on("pty", (accept, _reject, { rows }) => {
      terminal = { rows };
      accept?.();
    })
    .on("window-change", (accept, _reject, { rows }) => {
      if (terminal) terminal.rows = rows;
      accept?.();
    })
    .on("shell", (accept) => run(accept(), ""))
    .on("exec", (accept, _reject, { command }) => run(accept(), command));
}
