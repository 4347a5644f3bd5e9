import { quoted } from "./diagnostics.ts";
import { MAX_INPUT_BYTES } from "./limits.ts";

/** An input is a named value that a person gives to a manual run. */
export interface Input {
  key: string;
  value: string;
}

export function inputVariable(key: string): string {
  return `TANGLED_INPUT_${key.toUpperCase().replace(/\W/g, "_")}`;
}

export function inputsFault(inputs: Input[]): string | undefined {
  const seen = new Set<string>();
  for (const { key, value } of inputs) {
    if (!/^[\w-]{1,50}$/.test(key))
      return `${quoted(key)} cannot name an input; use up to 50 letters, digits, dashes and underscores`;
    if (seen.has(inputVariable(key))) return `the input ${quoted(key)} is given twice`;
    if (value.includes("\0") || Buffer.byteLength(value) > MAX_INPUT_BYTES)
      return `the input ${quoted(key)} must be text of at most ${MAX_INPUT_BYTES} bytes`;
    seen.add(inputVariable(key));
  }
  return undefined;
}
