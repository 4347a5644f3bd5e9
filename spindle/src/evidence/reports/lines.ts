import { MAX_TOKEN_CHARS, TOKEN_TOO_LONG } from "./reported-test.ts";

/** Takes a text in pieces, and hands on each line once it is whole. */
export function lineReader(read: (line: string) => void): (text: string) => void {
  let rest = "";
  return (text) => {
    // Only the new text is searched, or a long line would be read again for each piece of it.
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    if (rest.length > MAX_TOKEN_CHARS) throw new Error(TOKEN_TOO_LONG);
    for (const line of lines) read(line);
  };
}
