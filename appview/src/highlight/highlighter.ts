import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { GrammarState, HighlighterCore, ThemedToken } from "shiki/core";
import { grammarFor } from "./grammars.ts";
import { classOf, THEME } from "./theme.ts";

const TIME_BUDGET_MS = 1500;
const MAX_LINE_CHARS = 1000;
const LINES_IN_A_TURN = 50;
const MAX_KEPT_BYTES = 16 * 2 ** 20;
const STATE_BYTES = 1000;

/** The same text after the same state of the grammar always looks the same. */
interface Line {
  html: string;
  before?: GrammarState;
  after?: GrammarState;
}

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
  /** So a new version of a file costs only its changed lines. */
  readonly #lines = new LRUCache<string, Line>({ maxSize: MAX_KEPT_BYTES });

  /** HTML for each line. */
  async lines(path: string, lines: string[], budget = newBudget()): Promise<string[]> {
    const grammar = grammarFor(path, lines[0]);
    if (!grammar || budget.ms <= 0 || lines.length === 0) return lines.map(escapeHtml);
    const core = await (this.#core ??= loadShiki());
    if (!core.getLoadedLanguages().includes(grammar.name)) await core.loadLanguage(grammar.load());

    const html: string[] = [];
    let state: GrammarState | undefined;
    do {
      const started = performance.now();
      for (const line of lines.slice(html.length, html.length + LINES_IN_A_TURN)) {
        const done = this.#line(core, grammar.name, line, state);
        html.push(done.html);
        state = done.after;
      }
      budget.ms -= performance.now() - started;
      await nextTurn();
    } while (html.length < lines.length && budget.ms > 0);
    return [...html, ...lines.slice(html.length).map(escapeHtml)];
  }

  #line(core: HighlighterCore, lang: string, line: string, before?: GrammarState): Line {
    if (line === "" || line.length >= MAX_LINE_CHARS)
      return { html: escapeHtml(line), after: before };
    const stack = before?.getInternalStack();
    const key = `${lang} ${stack?.depth} ${line}`;
    const known = this.#lines.get(key);
    if (known && (!stack || known.before?.getInternalStack()?.equals(stack))) return known;
    const tokens = core.codeToTokensBase(line, { lang, theme: THEME.name, grammarState: before });
    const html = tokens.flat().map(tokenHtml).join("");
    const done = { html, before, after: core.getLastGrammarState(tokens) };
    this.#lines.set(key, done, { size: STATE_BYTES + 2 * (key.length + html.length) });
    return done;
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
