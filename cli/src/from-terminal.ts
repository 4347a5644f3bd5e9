import type { Command as Parser } from "commander";
import { type Format, print } from "./output/print.ts";
import { chooseFields } from "./output/select.ts";
import { TerminalContext } from "./terminal-context.ts";
import { decodeText } from "./terminal/decode.ts";
import type { Context } from "./command/context.ts";
import type { Command } from "./command/define.ts";
import type { Field } from "./command/describe.ts";
import { CliError } from "./errors.ts";
import { execute } from "./command/execute.ts";
import { addFlags, fromText, parseJson } from "./command/flags.ts";

interface SharedFlags {
  json?: string | true;
  fields?: string;
  output?: Format;
  input?: string;
  sanitize?: boolean;
  appview?: string;
}

/** Hangs commands under the program by their names, and runs the one that `words` call for. */
export async function runFromTerminal(
  program: Parser,
  commands: Command[],
  words: string[],
): Promise<void> {
  let argv = words;
  for (const command of commands) {
    const path = command.name.split(" ");
    const parser = path
      .reduce(child, program)
      .description(command.summary)
      .aliases(command.aliases ?? []);
    if (path.length > 2 && parser.parent)
      parser.parent.description(parser.parent.commands.map((each) => each.name()).join(", "));
    // Only a command that may be the one is worth the time that its flags take to derive.
    if (![parser.name(), ...parser.aliases()].some((name) => words.includes(name))) continue;
    const fields = addFlags(parser, command);
    parser.action(() => run(command, fields, parser));
    if (
      path
        .slice(1)
        .every((word, index) => [word, ...parser.aliases()].includes(words[index + 1] ?? ""))
    )
      argv = freeArgumentAfterJson(command, words);
  }
  await program.parseAsync(argv, { from: "user" });
}

function child(parent: Parser, name: string): Parser {
  return parent.commands.find((each) => each.name() === name) ?? parent.command(name);
}

/** In `issue view --json 3`, the 3 is the issue. Only a list that names a field belongs to `--json`. */
function freeArgumentAfterJson({ args, output }: Command, words: string[]): string[] {
  const at = words.indexOf("--json");
  const next = words[at + 1];
  if (at < 0 || next === undefined || args.length === 0) return words;
  const isFields = next.split(",").some((name) => Object.hasOwn(output.shape, name));
  return isFields ? words : words.with(at, "--json=");
}

async function run(command: Command, fields: Field[], parser: Parser): Promise<void> {
  const options: Record<string, unknown> = { ...parser.opts() };
  const mayAsk = options.mayAsk !== false;
  const typed: Record<string, unknown> = {};
  for (const { name, positional, schema } of fields) {
    const value: unknown = positional
      ? (parser.processedArgs[command.args.indexOf(name)] ??
        (name === "repo" ? options.repo : undefined))
      : options[name];
    if (!positional) delete options[name];
    const isAbsent = value === undefined || (Array.isArray(value) && value.length === 0);
    if (!isAbsent) typed[name] = fromText(value, schema);
  }

  const shared: SharedFlags = options;
  const format = shared.output ?? (shared.json === undefined ? "table" : "json");
  const chosen = chooseFields(command, shared.fields ?? (shared.json === true ? "" : shared.json));
  const context = new TerminalContext({
    mayAsk,
    appview: shared.appview,
    isChange: command.kind === "change",
  });
  try {
    const given = {
      ...(shared.input !== undefined && (await readInput(shared.input, context))),
      ...typed,
    };
    for (const { name, required, schema } of fields) {
      if (!required || given[name] !== undefined || !context.ask) continue;
      const answer = await context.ask(`${schema.description ?? name}:`, {
        hidden: schema.writeOnly,
      });
      given[name] = fromText(schema.type === "array" ? [answer] : answer, schema);
    }
    const labelOf = (name: string): string =>
      fields.find((field) => field.name === name)?.label ?? name;
    const outcome = await execute(command, given, context, labelOf);
    await print(command, outcome, { format, fields: chosen, sanitize: shared.sanitize }, context);
    process.exitCode = context.exitCode;
  } catch (error) {
    if (!context.wasStopped) throw error;
    if (context.wasStopped === "signal") throw new CliError("Interrupted", "interrupted");
  } finally {
    context.progress("");
  }
}

async function readInput(path: string, context: Context): Promise<Record<string, unknown>> {
  const parsed = parseJson(await decodeText(await context.read(path), path));
  if (parsed && typeof parsed === "object" && !Array.isArray(parsed)) return { ...parsed };
  throw new CliError(
    "InvalidInput",
    `--input takes one JSON object, and ${path === "-" ? "stdin" : path} holds none`,
  );
}
