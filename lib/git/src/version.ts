import { git } from "./run.ts";

const OLDEST = { major: 2, minor: 38 };

export const GIT_ADVICE = `install git ${OLDEST.major}.${OLDEST.minor} or later`;

/** Throws if there is no git, or it is too old. */
export async function checkGitVersion(): Promise<string> {
  const version = (await git(["--version"])).trim();
  const [major = 0, minor = 0] = (version.match(/\d+/g) ?? []).map(Number);
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return version;
  throw new Error(`${version} is too old`);
}
