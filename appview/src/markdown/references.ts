import type { StateCore, Token } from "markdown-it";
import type { Linked } from "../hrefs.ts";
import { spendToken } from "./budget.ts";

const REFERENCE =
  /((?<![\w@/&#.-])(?:@(?:[a-z\d][a-z\d-]{0,62}\.){1,8}[a-z](?:[a-z\d-]{0,61}[a-z\d])?|(?:#|(?<![!?])!)[1-9]\d{0,8})(?![\w@]))/i;

/** Links `@handle` to an account, `#12` to an issue and `!12` to a pull, outside code and other links. */
export function linkReferences(state: StateCore): void {
  const repo = state.env.repo as Linked | undefined;
  const token = (type: string, tag: string, nesting: Token["nesting"], content = ""): Token =>
    Object.assign(new state.Token(type, tag, nesting), { content });

  for (const block of state.tokens) {
    let insideLink = false;
    block.children &&= block.children.flatMap((child) => {
      const tag = child.type === "html_inline" ? child.content : "";
      if (child.type === "link_open" || /^<a\s/i.test(tag)) insideLink = true;
      if (child.type === "link_close" || /^<\/a\s*>/i.test(tag)) insideLink = false;
      if (child.type !== "text" || insideLink) return child;

      return child.content.split(REFERENCE).flatMap((part, index) => {
        const text = token("text", "", 0, part);
        const href = index % 2 === 1 && hrefOf(part, repo);
        if (!href) return text;
        spendToken(state.env);
        const open = token("link_open", "a", 1);
        open.attrSet("href", href);
        open.attrSet("data-site", state.env.mark as string);
        return [open, text, token("link_close", "a", -1)];
      });
    });
  }
}

function hrefOf(reference: string, repo?: Linked): string | undefined {
  const name = reference.slice(1);
  if (reference[0] === "@") return `/${name.toLowerCase()}`;
  return repo && `${repo.href}/${reference[0] === "!" ? "pulls" : "issues"}/${name}`;
}
