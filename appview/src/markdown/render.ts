import { randomUUID } from "node:crypto";
import MarkdownIt, { type Env, type Token } from "markdown-it";
import { escapeHtml, type Highlighter, newBudget } from "../highlight/highlighter.ts";
import { anchorHeadings, markTasks } from "./blocks.ts";
import { limitTokens, tokensFor, TooMuchMarkup } from "./budget.ts";
import { linkReferences } from "./references.ts";
import { type MarkdownBase, sanitize } from "./sanitize.ts";

/** Highlighted HTML, by a fence's text. */
export type Fences = Map<string, string>;

const markdown = new MarkdownIt({ html: true, linkify: true }).use(limitTokens);
// Otherwise `README.md` and the end of `@alice.dev` would be taken for sites.
markdown.linkify.set({ fuzzyLink: false });
markdown.core.ruler.push("anchors", anchorHeadings);
markdown.core.ruler.push("tasks", markTasks);
markdown.core.ruler.push("references", linkReferences);
markdown.renderer.rules.fence = (tokens, index, _options, env) => {
  const { content } = tokens[index] as Token;
  const highlighted = (env?.fences as Fences | undefined)?.get(content);
  return `<pre><code>${highlighted ?? escapeHtml(content)}</code></pre>\n`;
};

export function renderMarkdown(text: string, base?: MarkdownBase, fences?: Fences): string {
  const mark = randomUUID();
  const env = { repo: base?.repo, mark, fences };
  const tokens = parse(text, env);
  if (tokens) return sanitize(markdown.renderer.render(tokens, markdown.options, env), mark, base);
  const reason = `This has more than ${tokensFor(text).toLocaleString("en")} pieces of markup, so it is shown as it was written.`;
  return `<p class="cut">${reason}</p><pre tabindex="0">${markdown.utils.escapeHtml(text)}</pre>`;
}

function parse(text: string, env: Env): Token[] | undefined {
  try {
    return markdown.parse(text, { ...env, tokensLeft: tokensFor(text) });
  } catch (error) {
    if (error instanceof TooMuchMarkup) return undefined;
    throw error;
  }
}

/** Highlighting waits for its grammars, so it is done before a page is rendered. */
export async function highlightFences(highlighter: Highlighter, text: string): Promise<Fences> {
  const fences: Fences = new Map();
  const budget = newBudget();
  for (const { type, info, content } of parse(text, {}) ?? []) {
    if (type !== "fence") continue;
    const [label = ""] = info.trim().split(/[\s,]/);
    const lines = await highlighter.lines(label, content.split("\n"), budget);
    fences.set(content, lines.join("\n"));
  }
  return fences;
}
