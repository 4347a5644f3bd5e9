import type { Context } from "./context.ts";
import type { Command } from "./define.ts";
import { CliError } from "../errors.ts";

type Row = Record<string, unknown>;

export type Outcome =
  | { kind: "result"; value: Row }
  | { kind: "plan"; value: { dryRun: true; action: string; details: Row } }
  | { kind: "items"; items: AsyncIterable<Row>; streams: boolean };

/** Checks the input and runs the command. `labelOf` names a field as the caller would write it. */
export async function execute(
  command: Command,
  given: Row,
  context: Context,
  labelOf: (field: string) => string,
): Promise<Outcome> {
  const input = parseInput(command, given, labelOf);
  if (command.kind === "query") return { kind: "result", value: await command.run(input, context) };
  if (command.kind !== "change") {
    const streams = command.kind === "stream" || input.pageAll === true;
    const items = await command.run(input, context);
    return { kind: "items", streams, items: take(items, streams ? Infinity : Number(input.limit)) };
  }

  const { action, details = {}, isHarmless, apply } = await command.plan(input, context);
  if (input.dryRun) return { kind: "plan", value: { dryRun: true, action, details } };
  if (command.destructive && !isHarmless && !input.yes) {
    if (!context.ask)
      throw new CliError("NotConfirmed", `${labelOf("yes")} is needed to ${action}`, {
        details: { action },
      });
    if (!/^y(es)?$/i.test((await context.ask(`Really ${action}? [y/N]`)).trim()))
      throw new CliError("NotConfirmed", "nothing was changed");
  }
  return { kind: "result", value: await apply() };
}

function parseInput(command: Command, given: Row, labelOf: (field: string) => string): Row {
  const { data, error } = command.input.safeParse(given);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => {
    if (path.length === 0) return { field: "", message };
    const field = String(path[0]);
    const label = labelOf(field);
    if (given[field] === undefined) return { field, message: `${label} is required` };
    return {
      field,
      message: /^[a-z]/.test(message) ? `${label} ${message}` : `${label}: ${message}`,
    };
  });
  throw new CliError("InvalidInput", faults.map(({ message }) => message).join("; "), {
    hint: `See skein ${command.name} --help.`,
    details: { faults },
  });
}

async function* take(items: AsyncIterable<Row> | Iterable<Row>, limit: number): AsyncIterable<Row> {
  let count = 0;
  for await (const item of items) {
    yield item;
    if (++count >= limit) return;
  }
}
