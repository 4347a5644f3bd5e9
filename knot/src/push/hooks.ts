import { join } from "node:path";
import type { Duplex } from "node:stream";
import type { RefChange } from "@skein/git/refs";
import { writeFileAtomically } from "@skein/runtime/files";
import { printableLine } from "@skein/runtime/terminal";

const HOOK_NAMES = ["pre-receive", "post-receive"] as const;

/**
 * A hook talks to the knot over descriptor 3, which it inherits through git. So it needs no
 * Node start-up, and no port or token that another local user could reach.
 */
const HOOK_SCRIPT = `#!/bin/sh
{
  printf '%s\\0%s\\0' "\${0##*/}" "\${GIT_PUSH_OPTION_COUNT:-0}"
  i=0
  while [ "$i" -lt "\${GIT_PUSH_OPTION_COUNT:-0}" ]; do
    eval "printf '%s\\\\0' \\"\\$GIT_PUSH_OPTION_$i\\""
    i=$((i + 1))
  done
  cat
  printf '\\0'
} >&3 || exit 1
while IFS= read -r line <&3; do
  case $line in
    exit\\ *) exit "\${line#exit }" ;;
    *) printf '%s\\n' "\${line#say }" ;;
  esac
done
exit 1
`;

export interface HookCall {
  hook: (typeof HOOK_NAMES)[number];
  options: string[];
  changes: RefChange[];
}

export interface HookAnswer {
  /** Shown to the pusher. */
  messages: string[];
  refuse?: boolean;
}

export function hooksFolder({ stateDir }: { stateDir: string }): string {
  return join(stateDir, "hooks");
}

export async function installHooks(config: { stateDir: string }): Promise<void> {
  for (const name of HOOK_NAMES)
    await writeFileAtomically(join(hooksFolder(config), name), HOOK_SCRIPT, 0o755);
}

/** Answers the hooks of one git process, until its pipe closes. */
export async function answerHooks(
  pipe: Duplex,
  answer: (call: HookCall) => Promise<HookAnswer>,
): Promise<void> {
  const fields: string[] = [];
  let unfinished = "";
  for await (const chunk of pipe.setEncoding("utf8") as AsyncIterable<string>) {
    const [first = "", ...rest] = chunk.split("\0");
    unfinished += first;
    for (const next of rest) {
      fields.push(unfinished);
      unfinished = next;
    }
    if (fields.length < 3 || fields.length < Number(fields[1]) + 3) continue;

    const [hook, , ...options] = fields.splice(0);
    const changes = parseChanges(options.pop() ?? "");
    const { messages, refuse } = await answer({ hook: hook as HookCall["hook"], options, changes });
    const lines = messages.map((message) => `say ${printableLine(message)}\n`);
    pipe.write(`${lines.join("")}exit ${refuse ? 1 : 0}\n`);
  }
}

function parseChanges(text: string): RefChange[] {
  return [...text.matchAll(/^([\da-f]+) ([\da-f]+) (refs\/[^\n]+)\n/gm)].map(
    ([, oldSha = "", newSha = "", ref = ""]) => ({ ref, oldSha, newSha }),
  );
}
