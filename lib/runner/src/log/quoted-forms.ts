// How a text reads once a shell or a language has quoted it, as `set -x` and `export -p` do.

const NAMED_ESCAPES: Record<string, string> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\x1b": "\\E",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\\": "\\\\",
  "'": "\\'",
};

/** Each form is what stands between the quotes, so that it is found inside a longer word too. */
export function quotedForms(text: string): string[] {
  const bytes = Buffer.from(text);
  return [
    text.replaceAll("'", `'\\''`),
    // BusyBox's shell leaves out the quotes that would be empty.
    text.replace(/'+/g, `'"$&"'`).replace(/^'|'$/g, ""),
    ansiQuoted(text, /[^ -~]|['\\]/gu),
    ansiQuoted(text, /[\p{Cc}\p{Cn}\p{Zl}\p{Zp}'\\]/gu),
    text.replace(/["$`\\]/g, "\\$&"),
    // `printf %q`
    text.replace(/[ !"$&'()*,;<>?[\\\]^`{|}]/g, "\\$&"),
    // The right side of `[[ a == b ]]`, in a UTF-8 locale and with none.
    text.replace(/./gsu, "\\$&"),
    String(Buffer.from([...bytes].flatMap((byte) => [0x5c, byte]))),
    // JSON as Python and `jq -a` write it.
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  ];
}

/** Quotes as in bash's `$'…'`. With no locale, every byte beyond ASCII is escaped. */
function ansiQuoted(text: string, escaped: RegExp): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return text.replace(
    escaped,
    (found) => NAMED_ESCAPES[found] ?? [...Buffer.from(found)].map(octal).join(""),
  );
}
