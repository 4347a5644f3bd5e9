import GithubSlugger from "github-slugger";
import type { StateCore, Token } from "markdown-it";

function html(state: StateCore, content: string): Token {
  return Object.assign(new state.Token("html_inline", "", 0), { content });
}

/** Gives each heading GitHub's name for it, so that a README's own table of contents works. */
export function anchorHeadings(state: StateCore): void {
  const slugger = new GithubSlugger();
  state.tokens.forEach((token, index) => {
    const children = state.tokens[index + 1]?.children;
    if (token.type !== "heading_open" || !children) return;
    const words = children.filter(({ type }) => type === "text" || type === "code_inline");
    const slug = slugger.slug(words.map(({ content }) => content).join(""));
    token.attrSet("id", slug);
    const link = `<a class="anchor" href="#${slug}" title="Link to this section"></a>`;
    children.push(html(state, link));
  });
}

export function markTasks(state: StateCore): void {
  state.tokens.forEach((token, index) => {
    const children = state.tokens[index + 2]?.children;
    const first = children?.[0];
    if (token.type !== "list_item_open" || first?.type !== "text") return;
    const [box, mark] = /^\[([ xX])\] /.exec(first.content) ?? [];
    if (!box) return;
    first.content = first.content.slice(box.length);
    token.attrSet("class", "task");
    children?.unshift(html(state, mark === " " ? "<input>" : "<input checked>"));
  });
}
