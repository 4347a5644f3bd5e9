import type { VNode } from "preact";
import { type Fences, renderMarkdown } from "../markdown/render.ts";
import type { MarkdownBase } from "../markdown/sanitize.ts";

interface Props {
  text: string;
  base?: MarkdownBase;
  fences?: Fences;
}

export function Markdown({ text, base, fences }: Props): VNode {
  const html = renderMarkdown(text, base, fences);
  return <article class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
