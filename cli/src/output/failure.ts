import { printableLine } from "@skein/runtime/terminal";
import { CommanderError } from "commander";
import { asCliError, CliError, EXIT_CODES } from "../errors.ts";
import { toJson } from "./json.ts";

/** Reads the format from the words themselves, since parsing them may be what failed. */
export function reportFailure(error: unknown, words: string[]): void {
  const failure = error instanceof CommanderError ? usageFailure(error) : asCliError(error);
  process.exitCode = EXIT_CODES[failure.kind];
  const wantsJson = words.some(
    (word, index) =>
      /^--json(=|$)/.test(word) ||
      /^--output[= ](nd)?json( |$)/.test(`${word} ${words[index + 1]}`),
  );
  const tell = (text: string): void =>
    console.error(text.split("\n").map(printableLine).join("\n"));
  if (wantsJson) console.log(toJson(failure));
  else tell(`skein: ${failure.message}`);
  if (failure.hint) tell(failure.hint);
}

function usageFailure({ code, message }: CommanderError): CliError {
  if (code === "commander.help") return new CliError("InvalidInput", "name one of the commands");
  // What follows the = of a mistyped flag may be a secret.
  const [first = "", suggestion] = message
    .replace(/^error: /, "")
    .replace(/^(unknown option '[^=']*)=.*'/s, "$1'")
    .split("\n");
  return new CliError("InvalidInput", first, {
    hint: suggestion ?? "Add --help to see what a command takes.",
  });
}
