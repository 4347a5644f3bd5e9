import { printableLine } from "@skein/runtime/terminal";
import type { Columns, Command } from "../command/define.ts";
import type { Outcome } from "../command/execute.ts";
import type { Context } from "../command/context.ts";
import { styleFor } from "../terminal/style.ts";
import { mapStrings, sanitize, withoutControls } from "./clean.ts";
import { toJson } from "./json.ts";
import { declared, pick } from "./select.ts";
import { alignRow, fitColumns } from "./table.ts";

/** How many rows of a streamed table decide its columns' widths. */
const SAMPLE_ROWS = 100;

type Row = Record<string, unknown>;
type Write = (text: string | Uint8Array) => Promise<void>;
export type Format = "table" | "json" | "ndjson";

interface PrintOptions {
  format: Format;
  fields: string[] | undefined;
  sanitize: boolean | undefined;
}

export async function print(
  command: Command,
  outcome: Outcome,
  { format, fields, sanitize: sanitizes }: PrintOptions,
  context: Pick<Context, "note" | "progress"> & { wasStopped: "signal" | "reader" | undefined },
): Promise<void> {
  const style = styleFor(process.stdout);
  const write: Write = (text) =>
    new Promise((resolve, reject) => {
      context.progress("");
      process.stdout.write(text, (error) => {
        if (!error) return resolve();
        context.wasStopped ??= "reader";
        reject(error);
      });
    });
  const shape = (row: Row): Row => {
    const printed = format === "table" ? row : declared(command, row);
    return pick(sanitizes ? sanitize(printed, command.output) : printed, fields);
  };
  const asText = (row: Row): string => {
    const clean = mapStrings(row, withoutControls);
    if (outcome.kind === "plan")
      return `Would ${printableLine(outcome.value.action)}\n${asLines(clean.details as Row)}`;
    return command.kind !== "list" && command.text && !fields
      ? command.text(clean, style)
      : asLines(clean);
  };

  const isPlainPipe = format === "table" && !fields && !sanitizes && !process.stdout.isTTY;
  if (outcome.kind === "result" && command.kind === "query" && command.exact && isPlainPipe)
    return write(command.exact(outcome.value));
  if (outcome.kind !== "items") {
    const value = outcome.kind === "plan" ? outcome.value : shape(outcome.value);
    const text = format === "table" ? asText(value) : toJson(value, format === "json" ? 2 : 0);
    return write(endLine(text));
  }

  const rows = mapItems(outcome.items, shape);
  if (format === "ndjson") for await (const row of rows) await write(`${toJson(row)}\n`);
  else if (format === "json")
    await writeArray(outcome.streams ? rows : await Array.fromAsync(rows), write);
  else if (command.kind !== "list") for await (const row of rows) await write(endLine(asText(row)));
  else {
    const columns: Columns<Row> = fields
      ? Object.fromEntries(fields.map((name) => [name, (row: Row) => asCell(row[name])]))
      : command.columns;
    const cells = mapItems(rows, (row) => {
      const clean = mapStrings(row, (text) => printableLine(withoutControls(text)));
      return Object.values(columns).map((cell) => String(cell(clean, style) ?? ""));
    });
    if (!process.stdout.isTTY) for await (const row of cells) await write(`${row.join("\t")}\n`);
    else {
      const headings = Object.keys(columns).map((name) => style.dim(name.toUpperCase()));
      if (!(await writeTable(headings, cells, write))) context.note(command.empty);
    }
  }
}

async function* mapItems<From, To>(
  items: AsyncIterable<From>,
  change: (item: From) => To,
): AsyncIterable<To> {
  for await (const item of items) yield change(item);
}

async function writeArray(rows: AsyncIterable<Row> | Row[], write: Write): Promise<void> {
  let count = 0;
  for await (const row of rows) await write(`${count++ === 0 ? "[" : ","}\n  ${toJson(row)}`);
  await write(count === 0 ? "[]\n" : "\n]\n");
}

/** Returns whether there was anything to write. */
async function writeTable(
  headings: string[],
  rows: AsyncIterable<string[]>,
  write: Write,
): Promise<boolean> {
  const held = [headings];
  let widths: number[] | undefined;
  const flush = async (): Promise<void> => {
    const fitted = (widths ??= fitColumns(held, process.stdout.columns || 80));
    await write(
      held
        .splice(0)
        .map((row) => `${alignRow(row, fitted)}\n`)
        .join(""),
    );
  };
  for await (const row of rows) if (held.push(row) > SAMPLE_ROWS || widths) await flush();
  if (!widths && held.length === 1) return false;
  await flush();
  return true;
}

function asLines(row: Row): string {
  return Object.entries(row)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${asCell(value)}`)
    .join("\n");
}

function asCell(value: unknown): string {
  if (Array.isArray(value)) return value.map(asCell).join(", ");
  return typeof value === "object" && value !== null ? toJson(value) : String(value ?? "");
}

function endLine(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
