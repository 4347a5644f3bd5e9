// Applies the patches of a `LiveStream` to the page.
import { MAX_SHOWN_CHARS, MAX_SHOWN_LINES } from "../logs/limits.ts";

const FOLLOW_WITHIN_PX = 120;
/** Not buttons: one that takes another's place would do something else. */
const FOCUSABLE = "a, summary";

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
    source.addEventListener("replace", (event) => patch(event, replace));
    source.addEventListener("reload", () => location.reload());
    source.addEventListener("append", (event) => patch(event, append));
    source.addEventListener("done", () => {
      isDone = true;
      source?.close();
    });
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}

/** What the reader has opened, scrolled or focused in the old part stays so in the new one. */
function replace(element: Element, html: string): void {
  const states = [...element.querySelectorAll("[id]")].map((each) => ({
    id: each.id,
    isOpen: each instanceof HTMLDetailsElement && each.open,
    left: each.scrollLeft,
    top: each.scrollTop,
  }));
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  const place = [...element.querySelectorAll(FOCUSABLE)].findIndex((each) => each === focused);
  const { id } = element;
  element.outerHTML = html;
  for (const state of states) {
    const fresh = document.getElementById(state.id);
    if (fresh instanceof HTMLDetailsElement) fresh.open = state.isOpen;
    if (state.left || state.top) fresh?.scrollTo(state.left, state.top);
  }
  if (!focused) return;
  const choices = [
    ...(document.getElementById(id)?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []),
  ];
  const href = focused.getAttribute("href");
  const same = choices.find((each) => href && each.getAttribute("href") === href);
  (same ?? choices[place])?.focus({ preventScroll: true });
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
