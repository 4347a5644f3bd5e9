import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import type { RefChange } from "@skein/git/refs";
import { writeFileAtomically } from "@skein/runtime/files";
import { printableLine } from "@skein/runtime/terminal";
import type { KnotConfig } from "../config.ts";

/**
 * A hook talks to the knot over descriptor 3, which it inherits through git. So it needs no
 * Node start-up, and no port or token that another local user could reach.
 */
const HOOK_SCRIPT = `#!/bin/sh
name=\${0##*/}

ask_knot() {
  {
    printf '%s\\0%s\\0%s\\0' "$name" "\${GIT_PUSH_OPTION_COUNT:-0}" "\${GIT_QUARANTINE_PATH:-}"
    i=0
    while [ "$i" -lt "\${GIT_PUSH_OPTION_COUNT:-0}" ]; do
      eval "printf '%s\\\\0' \\"\\$GIT_PUSH_OPTION_$i\\""
      i=$((i + 1))
    done
    printf '%s\\n\\0' "$changes"
  } >&3 || return 1
  while IFS= read -r line <&3; do
    case $line in
      exit\\ *) return "\${line#exit }" ;;
      *) printf '%s\\n' "\${line#say }" ;;
    esac
  done
  return 1
}

ask_operator() {
  for hook in "$KNOT_HOOKS_DIR/$name.d"/*; do
    [ -f "$hook" ] && [ -x "$hook" ] || continue
    printf '%s\\n' "$changes" 2>/dev/null | "$hook" "$@" 3>&- || [ "$name" = post-receive ] || return 1
  done
}

case $name in
  pre-receive) changes=$(cat) && ask_operator && ask_knot ;;
  update) changes= && ask_operator "$@" ;;
  post-receive) changes=$(cat); ask_knot; ask_operator ;;
esac
`;

/** Git runs `update` once for each ref, so it is there only when the operator has a use for it. */
const HOOK_SETS = {
  plain: ["pre-receive", "post-receive"],
  "with-update": ["pre-receive", "update", "post-receive"],
};

/** A git hook tells the knot this much about the push that it runs in. */
export interface HookCall {
  hook: "pre-receive" | "post-receive";
  /** This says where the push's objects wait until it is accepted. It is empty if it has none. */
  quarantine: string;
  options: string[];
  changes: RefChange[];
}

/** The knot answers a hook with lines to print, and whether to refuse the push. */
export interface HookAnswer {
  /** These lines are shown to the pusher. */
  messages: string[];
  refuse?: boolean;
}

export async function chooseHooks({ stateDir, operatorHooksDir }: KnotConfig): Promise<string> {
  const updateHooks = await readdir(join(operatorHooksDir, "update.d")).catch(() => []);
  return join(stateDir, "hooks", updateHooks.length > 0 ? "with-update" : "plain");
}

export async function installHooks({ stateDir }: KnotConfig): Promise<void> {
  for (const [set, names] of Object.entries(HOOK_SETS)) {
    for (const name of names)
      await writeFileAtomically(join(stateDir, "hooks", set, name), HOOK_SCRIPT, 0o755);
  }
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
    if (fields.length < 4 || fields.length < Number(fields[1]) + 4) continue;

    const [name, , quarantine = "", ...options] = fields.splice(0);
    const changes = parseChanges(options.pop() ?? "");
    const hook = name as HookCall["hook"];
    const { messages, refuse } = await answer({ hook, quarantine, options, changes });
    const lines = messages.map((message) => `say ${printableLine(message)}\n`);
    pipe.write(`${lines.join("")}exit ${refuse ? 1 : 0}\n`);
  }
}

function parseChanges(text: string): RefChange[] {
  return [...text.matchAll(/^([\da-f]+) ([\da-f]+) (refs\/[^\n]+)\n/gm)].map(
    ([, oldSha = "", newSha = "", ref = ""]) => ({ ref, oldSha, newSha }),
  );
}
