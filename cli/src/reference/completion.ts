import type { Command } from "../command/define.ts";
import { fieldsOf } from "../command/describe.ts";
import { choicesOf, sharedOptions } from "../command/flags.ts";

export const SHELLS = ["bash", "zsh", "fish"] as const;

/** What may follow each path of words, such as "issue", "issue list" or "issue list --state". */
function followers(commands: Command[]): [path: string, words: string][] {
  const table = new Map<string, Set<string>>();
  const offer = (path: string, words: string[]): void => {
    if (words.length > 0) table.set(path, new Set([...(table.get(path) ?? []), ...words]));
  };
  for (const command of commands) {
    const path = ["skein", ...command.name.split(" ")];
    for (let depth = 1; depth < path.length; depth++)
      offer(path.slice(0, depth).join(" "), [path[depth] ?? ""]);
    const name = path.join(" ");
    for (const { label, positional, schema } of fieldsOf(command)) {
      const choices = choicesOf(schema).filter((choice) => /^[\w-]+$/.test(choice));
      offer(name, positional ? choices : [label]);
      if (!positional) offer(`${name} ${label}`, choices);
    }
    offer(name, [...sharedOptions().map(({ long = "" }) => long), "--help"]);
  }
  return [...table].map(([path, words]) => [path, [...words].join(" ")]);
}

export function completionScript(shell: (typeof SHELLS)[number], commands: Command[]): string {
  const table = followers(commands);
  if (shell === "fish") return fishScript(table);
  return `${shell === "zsh" ? "autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n" : ""}_skein_after() {
  case $1 in
${table.map(([path, words]) => `    '${path}') echo '${words}' ;;`).join("\n")}
    *) return 1 ;;
  esac
}
_skein() {
  local at=skein index word typed=\${COMP_WORDS[COMP_CWORD]}
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=\${COMP_WORDS[index]}
    [[ $word == -* && $index -ne $((COMP_CWORD - 1)) ]] && continue
    _skein_after "$at $word" >/dev/null && at="$at $word"
  done
  COMPREPLY=($(compgen -W "$(_skein_after "$at")" -- "$typed"))
  # With only flags to offer and no dash typed, a file is more likely.
  [[ -z $typed && \${COMPREPLY[0]} == -* ]] && COMPREPLY=()
  return 0
}
complete -o default -F _skein skein
`;
}

function fishScript(table: [string, string][]): string {
  return `function __skein_after
  switch $argv[1]
${table.map(([path, words]) => `    case '${path}'\n      string split -- ' ' '${words}'`).join("\n")}
    case '*'
      return 1
  end
end
function __skein_words
  set -l at skein
  set -l words (commandline -opc)
  for word in $words[2..-1]
    string match -q -- '-*' $word; and test $word != $words[-1]; and continue
    __skein_after "$at $word" >/dev/null; and set at "$at $word"
  end
  __skein_after $at
end
complete -c skein -a '(__skein_words)'
`;
}
