// Queries are read as Tangled reads them, where an empty `ref` means HEAD. The decoder of
// `@atproto/xrpc-server` drops an empty value, and takes `start=x` for 0 and `raw=yes` for false.
import { lexicons, type LexiconDoc } from "@skein/lexicons/validate";

interface Parameter {
  type: string;
  items?: Parameter;
  minimum?: number;
  maximum?: number;
}

/** Hides a query's parameters from the library, which then leaves them to `readParams`. */
export function withoutParams(document: LexiconDoc): LexiconDoc {
  const { main } = document.defs;
  if (main?.type !== "query") return document;
  return { ...document, defs: { ...document.defs, main: { ...main, parameters: undefined } } };
}

/** Types a query string by its lexicon, and checks it. */
export function readParams(nsid: string, search: URLSearchParams): unknown {
  const declared = lexicons.getDefOrThrow(nsid, ["query"]).parameters?.properties ?? {};
  const params: Record<string, unknown> = {};
  for (const [name, parameter] of Object.entries<Parameter>(declared)) {
    const values = search.getAll(name).map((text) => convert(parameter.items ?? parameter, text));
    if (values.length === 0) continue;
    // Tangled answers a limit that it cannot use with the default page, not with an error.
    if (name === "limit" && !isInRange(parameter, values[0])) continue;
    params[name] = parameter.type === "array" ? values : values[0];
  }
  return lexicons.assertValidXrpcParams(nsid, params) ?? {};
}

function convert({ type }: Parameter, text: string): unknown {
  if (type === "integer" && /^-?\d{1,15}$/.test(text)) return Number(text);
  if (type === "boolean" && /^(true|false)$/.test(text)) return text === "true";
  return text;
}

function isInRange({ minimum = 1, maximum = Infinity }: Parameter, value: unknown): boolean {
  return typeof value === "number" && value >= minimum && value <= maximum;
}
