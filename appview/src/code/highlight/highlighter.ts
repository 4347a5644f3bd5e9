import { setImmediate as nextTurn } from "node:timers/promises";
import type { GrammarState, HighlighterCore, ThemedToken } from "shiki/core";
import { grammarFor } from "./grammars.ts";
import { classOf, THEME } from "./theme.ts";

const TIME_BUDGET_MS = 1500;
const MAX_LINE_CHARS = 1000;
const LINES_IN_A_TURN = 50;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The time that one page has left for highlighting. After it, code is shown plain. */
export interface Budget {
  ms: number;
}

export function newBudget(): Budget {
  return { ms: TIME_BUDGET_MS };
}

/** Loads shiki at first use, and works in short turns so that other requests go on. */
export class Highlighter {
  #core: Promise<HighlighterCore> | undefined;

  /** HTML for each line. */
  async lines(path: string, lines: string[], budget = newBudget()): Promise<string[]> {
    const grammar = grammarFor(path, lines[0]);
    if (!grammar || budget.ms <= 0 || lines.length === 0) return lines.map(escapeHtml);
    const core = await (this.#core ??= loadShiki());
    if (!core.getLoadedLanguages().includes(grammar.name)) await core.loadLanguage(grammar.load());

    const html: string[] = [];
    let grammarState: GrammarState | undefined;
    do {
      const started = performance.now();
      const turn = lines.slice(html.length, html.length + LINES_IN_A_TURN);
      const result = core.codeToTokens(turn.join("\n"), {
        lang: grammar.name,
        theme: THEME.name,
        tokenizeMaxLineLength: MAX_LINE_CHARS,
        grammarState,
      });
      grammarState = result.grammarState;
      html.push(...turn.map((_, index) => (result.tokens[index] ?? []).map(tokenHtml).join("")));
      budget.ms -= performance.now() - started;
      await nextTurn();
    } while (html.length < lines.length && budget.ms > 0);
    return [...html, ...lines.slice(html.length).map(escapeHtml)];
  }
}

async function loadShiki(): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { createOnigurumaEngine }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/oniguruma"),
  ]);
  const engine = createOnigurumaEngine(import("shiki/wasm"));
  return createHighlighterCore({ themes: [THEME], langs: [], engine });
}

function tokenHtml({ content, color }: ThemedToken): string {
  const name = classOf(color);
  return name ? `<span class="hl-${name}">${escapeHtml(content)}</span>` : escapeHtml(content);
}
