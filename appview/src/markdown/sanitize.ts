import { posix } from "node:path";
import sanitizeHtml, { type Attributes, type Tag } from "sanitize-html";
import { type Linked, placeHref } from "../hrefs.ts";

/** Keeps a writer's ids apart from the page's own. */
const ID_PREFIX = "user-content-";
const ELSEWHERE = /^\s*([a-z][a-z\d+.-]*:|[/\\]{2})/i;

const TAGS =
  "a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img " +
  "input ins kbd li mark ol p pre q s samp small span strong sub summary sup table tbody td " +
  "tfoot th thead tr u ul var";

/** The place in a repository against which relative links are resolved. */
export interface MarkdownBase {
  repo: Linked;
  /** With a ref, relative links and images lead to the repository's files. */
  ref?: string;
  /** The Markdown file's own path. */
  path?: string;
}

/** `mark` is on the links that the renderer made, which are already addresses on this site. */
export function sanitize(html: string, mark: string, base?: MarkdownBase): string {
  const link = ({ href, ...rest }: Attributes): Attributes => {
    if (href === undefined) return rest;
    if (rest["data-site"] === mark) return { href };
    if (href.startsWith("#")) return { ...rest, href: `#${ID_PREFIX}${href.slice(1)}` };
    if (ELSEWHERE.test(href)) return { ...rest, href, rel: "nofollow ugc noopener" };
    return { ...rest, href: resolve(href, "blob", base) ?? href };
  };
  const transform = (tagName: string, given: Attributes): Tag => {
    const { id = given.name, style, ...attribs } = given;
    if (id) attribs.id = ID_PREFIX + id;
    const align = /^text-align:(left|center|right)$/.exec(style ?? "")?.[1];
    if (align) attribs.align = align;
    if (tagName === "pre" || tagName === "table") attribs.tabindex = "0";
    if (tagName === "a") return { tagName, attribs: link(attribs) };
    if (tagName === "img") return image(attribs, base);
    if (tagName !== "input") return { tagName, attribs };
    const label = "checked" in attribs ? "Done" : "To do";
    return {
      tagName,
      attribs: { ...attribs, type: "checkbox", disabled: "", "aria-label": label },
    };
  };
  const clean = sanitizeHtml(html, {
    allowedTags: TAGS.split(" "),
    allowedAttributes: {
      "*": ["id", "align", "title"],
      a: ["href", "rel"],
      details: ["open"],
      img: ["src", "alt", "width", "height", "loading"],
      input: ["type", "checked", "disabled", "aria-label"],
      ol: ["start"],
      pre: ["tabindex"],
      table: ["tabindex"],
      td: ["colspan", "rowspan"],
      th: ["colspan", "rowspan"],
    },
    allowedClasses: { a: ["anchor"], li: ["task"], span: ["hl-*"] },
    allowedSchemes: ["http", "https", "mailto"],
    nestingLimit: 100,
    transformTags: { "*": transform },
  });
  // A page loads nothing from another host, so such an image stands as its description.
  return clean.replace(/<img alt="([^"<>]*)" \/>/g, '<span class="image">$1</span>');
}

function image({ src = "", alt = "", ...rest }: Attributes, base?: MarkdownBase): Tag {
  const file = ELSEWHERE.test(src) ? undefined : resolve(src, "raw", base);
  return file
    ? { tagName: "img", attribs: { ...rest, src: file, alt, loading: "lazy" } }
    : { tagName: "img", attribs: { alt: alt || "image" } };
}

/** As in a checkout: from the file's folder, or with a leading slash from the root. */
function resolve(url: string, page: "blob" | "raw", base?: MarkdownBase): string | undefined {
  if (base?.ref === undefined) return undefined;
  const [, target = "", fragment = ""] = /^([^?#]*)[^#]*(.*)$/s.exec(url) ?? [];
  const folder = posix.dirname(`/${base.path ?? ""}`);
  const path = posix.resolve(folder, decodeLeniently(target));
  // A Markdown file's headings have the prefix, and a line of code has none.
  const hash = /^#(?!L\d)/.test(fragment) ? `#${ID_PREFIX}${fragment.slice(1)}` : fragment;
  return placeHref(path === "/" ? "tree" : page, { repo: base.repo, ref: base.ref, path }) + hash;
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
