import MarkdownIt from "markdown-it";
import type { VNode } from "preact";

const markdown = new MarkdownIt({ html: false, linkify: true });

// A page loads nothing from another host, so an image stands as its description.
markdown.renderer.rules.image = (tokens, index) =>
  `<span class="image">${markdown.utils.escapeHtml(tokens[index]?.content || "image")}</span>`;

export function Markdown({ text }: { text: string }): VNode {
  return <article class="prose" dangerouslySetInnerHTML={{ __html: markdown.render(text) }} />;
}
