import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { CliError } from "../errors.ts";

/** Asks on stderr, so that stdout holds only results. */
export function prompt(question: string, hidden = false): Promise<string> {
  const text = `${question.charAt(0).toUpperCase()}${question.slice(1)} `;
  const output = hidden
    ? new Writable({ write: (_chunk, _encoding, done) => done() })
    : process.stderr;
  const reader = createInterface({ input: process.stdin, output, terminal: true });
  if (hidden) process.stderr.write(text);
  return new Promise((resolve, reject) => {
    reader.once("close", () => reject(new CliError("Interrupted", "interrupted")));
    reader.question(text, (answer) => {
      if (hidden) process.stderr.write("\n");
      resolve(answer);
      reader.close();
    });
  });
}
