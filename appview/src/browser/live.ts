// Applies the patches of a `LiveStream` to the page.
import { MAX_SHOWN_CHARS, MAX_SHOWN_LINES } from "../logs/limits.ts";

const FOLLOW_WITHIN_PX = 120;

interface Size {
  chars: number;
  lines: number;
}

const shownSizes = new WeakMap<Element, Size>();
let isFrameRequested = false;

function follow(address: URL): void {
  let source: EventSource | undefined;
  let isDone = false;
  const patch = (
    event: MessageEvent<string>,
    apply: (element: Element, html: string) => void,
  ): void => {
    if (event.lastEventId) address.searchParams.set("from", event.lastEventId);
    const { target, html } = JSON.parse(event.data) as { target: string; html: string };
    const element = document.getElementById(target);
    if (element) apply(element, html);
  };
  // A browser opens few connections to one host, so a hidden tab gives its own back.
  const connect = (): void => {
    source?.close();
    if (document.hidden || isDone) return;
    source = new EventSource(address);
    source.addEventListener("replace", (event) =>
      patch(event, (element, html) => (element.outerHTML = html)),
    );
    source.addEventListener("append", (event) => patch(event, append));
    source.addEventListener("done", () => {
      isDone = true;
      source?.close();
    });
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}

function append(element: Element, html: string): void {
  followEnd();
  if (!element.classList.contains("output")) return element.insertAdjacentHTML("beforeend", html);

  const size = shownSizes.get(element) ?? count({ chars: 0, lines: 0 }, element.children, 1);
  shownSizes.set(element, size);
  const added = document.createRange().createContextualFragment(html);
  count(size, added.children, 1);
  element.append(added);
  while (size.chars > MAX_SHOWN_CHARS || size.lines > MAX_SHOWN_LINES) {
    const oldest = element.firstElementChild;
    if (!oldest || oldest === element.lastElementChild) break;
    count(size, [oldest], -1);
    oldest.remove();
    element.previousElementSibling?.removeAttribute("hidden");
  }
}

function count(size: Size, chunks: Iterable<Element>, sign: 1 | -1): Size {
  for (const chunk of chunks) {
    size.chars += sign * chunk.textContent.length;
    size.lines += sign * chunk.childElementCount;
  }
  return size;
}

/** A reader who has scrolled to the end stays there as the log grows. */
function followEnd(): void {
  if (isFrameRequested) return;
  isFrameRequested = true;
  const page = document.documentElement;
  const isAtEnd = scrollY > 0 && page.scrollHeight - scrollY - innerHeight < FOLLOW_WITHIN_PX;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    if (isAtEnd) scrollTo(0, page.scrollHeight);
  });
}

// Only these two, since nothing that a user writes can become either.
for (const { dataset } of document.querySelectorAll<HTMLElement>(
  "body[data-live], script[data-live]",
))
  follow(new URL(dataset.live ?? "", location.href));
