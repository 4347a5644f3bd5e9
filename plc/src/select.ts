import { compile, type JSONValue, TreeInterpreter } from "@jmespath-community/jmespath";
import { describeError, UserError } from "@skein/runtime/errors";
import { BUNDLE_SIZE } from "./bundles/catalogue.ts";
import { requireEntry } from "./bundles/verify.ts";
import type { Mirror } from "./mirror.ts";

export interface Range {
  /** Both ends count. Without it, the mempool is read too. */
  bundles?: { from: number; to?: number };
  /** Operations at this time and later. */
  since?: Date;
  /** Operations before this time. */
  until?: Date;
}

export function selectLines(mirror: Mirror, { bundles, since, until }: Range): Generator<Buffer> {
  let [start, end] = [0, mirror.count];
  if (bundles) {
    start = (requireEntry(mirror.bundles, bundles.from).bundle_number - 1) * BUNDLE_SIZE;
    end =
      requireEntry(mirror.bundles, bundles.to ?? mirror.bundles.length).bundle_number * BUNDLE_SIZE;
  }
  if (since) start = Math.max(start, mirror.positionAfter(since.getTime() - 1));
  if (until) end = Math.min(end, mirror.positionAfter(until.getTime() - 1));
  return mirror.lines(start, Math.max(start, end));
}

/** What a JMESPath expression gives for each operation. `true` gives the operation; `null` and `false` give nothing. */
export function* queryLines(lines: Iterable<Buffer>, expression: string): Generator<JSONValue> {
  let tree;
  try {
    tree = compile(expression);
  } catch (error) {
    throw new UserError(`"${expression}" is not a JMESPath expression: ${describeError(error)}`);
  }
  for (const raw of lines) {
    const entry = JSON.parse(raw.toString()) as JSONValue;
    let result;
    try {
      result = TreeInterpreter.search(tree, entry);
    } catch (error) {
      // Operations have several shapes, and a function refuses a field that one of them lacks.
      if (/received type null/.test(describeError(error))) continue;
      throw new UserError(`the expression failed: ${describeError(error)}`);
    }
    if (result !== null && result !== false) yield result === true ? entry : result;
  }
}
