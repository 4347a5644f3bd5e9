// A command is defined once. Its flags, help, schemas, MCP tool and manual entry derive from that.
import { z } from "zod";
import type { Style } from "../terminal/style.ts";
import type { Context } from "./context.ts";

const DEFAULT_LIMIT = 30;

type Shape = z.ZodRawShape;
type Parsed<Fields extends Shape> = z.output<z.ZodObject<Fields>>;
type Row = Record<string, unknown>;
type Eventually<Value> = Value | Promise<Value>;
type Items<Item> = AsyncIterable<Item> | Promise<Iterable<Item>>;

interface About {
  /** The words after `skein`, such as "issue list". */
  name: string;
  summary: string;
  /** These are other spellings of the last word. */
  aliases?: string[];
  /** Offered as no MCP tool: it needs a person or the real stdout, or it never ends. */
  terminalOnly?: boolean;
}

interface Declared<In extends Shape, Out extends Shape> extends About {
  /** Each field is a flag, unless `args` names it. See `FieldNotes` for what `.meta()` can add. */
  input: In;
  /** The fields that are given by position. The last may be an array. */
  args?: (keyof NoInfer<In> & string)[];
  /** The result, or one item of a list or stream. JSON has only these fields, or with none, all. */
  output: Out;
}

/**
 * A plan says what a change would do. Making the plan checks everything that it can, and changes
 * nothing.
 */
export interface Plan<Result> {
  /** The action is in the imperative, such as "delete alice.test/app". */
  action: string;
  /** `--dry-run` prints these, so they never hold a secret. */
  details?: Row;
  /** Spares this use of a destructive command its confirmation. */
  isHarmless?: boolean;
  apply(): Promise<Result>;
}

/** Its value has had control sequences removed. A blank text prints nothing. */
type Text<Value> = (value: Value, style: Style) => string;
export type Columns<Item> = Record<
  string,
  (item: Item, style: Style) => string | number | undefined
>;

export type Command = About & { input: z.ZodObject; output: z.ZodObject; args: string[] } & (
    | {
        kind: "query";
        run(input: Row, context: Context): Eventually<Row>;
        text?: Text<Row>;
        exact?(value: Row): Uint8Array;
      }
    | {
        kind: "list";
        run(input: Row, context: Context): Items<Row>;
        columns: Columns<Row>;
        empty: string;
      }
    | { kind: "stream"; run(input: Row, context: Context): Items<Row>; text: Text<Row> }
    | {
        kind: "change";
        destructive?: boolean;
        plan(input: Row, context: Context): Eventually<Plan<Row>>;
        text?: Text<Row>;
      }
  );

/** Loads every command, for those that describe or serve the others. */
export type Catalogue = () => Promise<Command[]>;

/** Reads one thing. Without `text`, a person sees each field on a line. */
export function defineQuery<In extends Shape, Out extends Shape, Result extends Parsed<Out>>(
  command: Declared<In, Out> & {
    run(input: Parsed<In>, context: Context): Eventually<Result>;
    text?: Text<Result>;
    /** What a pipe gets in place of the text, where a program needs every byte. */
    exact?(value: Result): Uint8Array;
  },
): Command {
  return complete("query", command, {});
}

const PAGING = {
  limit: z
    .int()
    .min(1)
    .default(DEFAULT_LIMIT)
    .meta({ description: "the most to list", short: "L" }),
  pageAll: z.boolean().optional().describe("list all, printing each as it arrives"),
};

/** Reads a table. A generator is stopped at `--limit`, so it should fetch a page at a time. */
export function defineList<In extends Shape, Out extends Shape>(
  command: Declared<In, Out> & {
    run(input: Parsed<In> & Parsed<typeof PAGING>, context: Context): Items<Parsed<NoInfer<Out>>>;
    columns: Columns<Parsed<Out>>;
    /** What a person is told when there are no items. */
    empty: string;
  },
): Command {
  const aliases = command.name.endsWith(" list") ? ["ls"] : [];
  return complete("list", { aliases, ...command }, PAGING);
}

/** Reads items that are printed as they come. It should end when `context.signal` aborts. */
export function defineStream<In extends Shape, Out extends Shape>(
  command: Declared<In, Out> & {
    run(input: Parsed<In>, context: Context): Items<Parsed<NoInfer<Out>>>;
    text: Text<Parsed<Out>>;
  },
): Command {
  return complete("stream", command, {});
}

/** Changes something. `--dry-run` stops after the plan, and a destructive plan is confirmed. */
export function defineChange<In extends Shape, Out extends Shape>(
  command: Declared<In, Out> & {
    destructive?: boolean;
    plan(input: Parsed<In>, context: Context): Eventually<Plan<Parsed<NoInfer<Out>>>>;
    text?: Text<Parsed<Out>>;
  },
): Command {
  return complete("change", command, {
    dryRun: z.boolean().optional().describe("check, and say what would happen"),
    ...(command.destructive && {
      yes: z.boolean().optional().meta({ description: "go ahead without asking", short: "y" }),
    }),
  });
}

function complete(
  kind: Command["kind"],
  command: About & { input: Shape; output: Shape; args?: string[] },
  shared: Shape,
): Command {
  return {
    ...command,
    kind,
    args: command.args ?? [],
    input: z.strictObject({ ...shared, ...command.input }),
    output: z.object(command.output),
  } as Command;
}
