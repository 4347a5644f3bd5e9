// A matrix's variables in names. They are put into parsed values, so none can change the structure.
import { quoted, type Report } from "./diagnostics.ts";
import type { Variables } from "./sections/environment.ts";
import type { Entry, Value } from "./yaml-tree.ts";

const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g;
const GITHUB_VARIABLE = /\$\{\{ *(?:matrix|env)\.([\w-]{1,60}) *\}\}/;

/** This says where variables work. `*` is any key of a map, and `true` is all the text below. */
type Places = true | { [key: string]: Places | undefined };

const PLACES: Places = {
  image: true,
  dependencies: true,
  runs_on: true,
  services: { "*": { image: true, dependencies: true, package: true } },
  steps: { workdir: true },
};

/** Such text is checked once the variables are in it. */
export function isTemplate(text: string): boolean {
  return text.search(VARIABLE) >= 0 || GITHUB_VARIABLE.test(text);
}

/**
 * Returns a manifest's tree with `variables` written into its names. Any other variable is an
 * error.
 */
export function fillTemplates(tree: Value, variables: Variables, report: Report): Value {
  const fill = (value: Value, places: Places | undefined): Value => {
    if (!places || value.kind === "empty") return value;
    if (value.kind === "list")
      return { ...value, items: value.items.map((item) => fill(item, places)) };
    if (value.kind === "map") {
      const entries = [...value.entries].map(([key, entry]): [string, Entry] => {
        const inner = places === true || places[Object.hasOwn(places, key) ? key : "*"];
        return [key, { ...entry, value: fill(entry.value, inner) }];
      });
      return { ...value, entries: new Map(entries) };
    }
    if (places !== true) return value;
    const [whole, meant] = GITHUB_VARIABLE.exec(value.text) ?? [];
    if (whole) report.error(value.line, `${quoted(whole)} is not expanded; write \`$${meant}\``);
    const text = value.text.replace(VARIABLE, (written, bare?: string, braced?: string) => {
      const name = bare ?? braced ?? "";
      if (Object.hasOwn(variables, name)) return variables[name] ?? "";
      report.error(
        value.line,
        `${quoted(written)} has no value; a name can use only a variable that each combination of \`matrix\` has`,
      );
      return written;
    });
    return { ...value, text };
  };
  return fill(tree, PLACES);
}
