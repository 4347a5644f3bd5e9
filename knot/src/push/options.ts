import { printableLine } from "@skein/runtime/terminal";

const KNOWN_OPTION = /^(skip-ci|ci-skip|verbose-ci|ci-verbose|as=.*)$/;
const MAX_NOTED_OPTIONS = 5;

/** A pusher asks for these with `git push -o`. */
export interface PushOptions {
  skipsCi: boolean;
  isVerbose: boolean;
  /** This is the account to credit, when several claim the key. */
  account: string | undefined;
}

export function readPushOptions(options: string[]): PushOptions {
  return {
    skipsCi: options.includes("skip-ci") || options.includes("ci-skip"),
    isVerbose: options.includes("verbose-ci") || options.includes("ci-verbose"),
    account: options.findLast((option) => option.startsWith("as="))?.slice("as=".length),
  };
}

export function describeUnknownOptions(options: string[]): string[] {
  return options
    .filter((option) => !KNOWN_OPTION.test(option))
    .slice(0, MAX_NOTED_OPTIONS)
    .map(
      (option) =>
        `note: this knot does not know the push option "${printableLine(option.slice(0, 100))}"; it has skip-ci and verbose-ci`,
    );
}
