// Applies the patches of a `LiveStream` to the page.
import { MAX_SHOWN_CHARS } from "../logs/limits.ts";

const FOLLOW_WITHIN_PX = 120;

const address = new URL(document.body.dataset.live ?? "", location.href);
const shownChars = new WeakMap<Element, number>();
let source: EventSource | undefined;
let isDone = false;
let isFrameRequested = false;

function connect(): void {
  source = new EventSource(address);
  source.addEventListener("replace", (event) =>
    patch(event, (element, html) => (element.outerHTML = html)),
  );
  source.addEventListener("append", (event) => patch(event, append));
  source.addEventListener("done", () => {
    isDone = true;
    source?.close();
  });
}

function patch(event: MessageEvent<string>, apply: (element: Element, html: string) => void): void {
  if (event.lastEventId) address.searchParams.set("from", event.lastEventId);
  const { target, html } = JSON.parse(event.data) as { target: string; html: string };
  const element = document.getElementById(target);
  if (element) apply(element, html);
}

function append(element: Element, html: string): void {
  followEnd();
  let chars = shownChars.get(element) ?? element.textContent.length;
  element.insertAdjacentHTML("beforeend", html);
  if (!element.classList.contains("output")) return;

  chars += element.lastChild?.textContent?.length ?? 0;
  while (
    chars > MAX_SHOWN_CHARS &&
    element.firstChild &&
    element.firstChild !== element.lastChild
  ) {
    chars -= element.firstChild.textContent?.length ?? 0;
    element.firstChild.remove();
    element.previousElementSibling?.removeAttribute("hidden");
  }
  shownChars.set(element, chars);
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

// A browser opens few connections to one host, so a hidden tab gives its own back.
document.addEventListener("visibilitychange", () => {
  source?.close();
  if (!document.hidden && !isDone) connect();
});
if (!document.hidden) connect();
