// Keeps what is typed in a pull's text areas while its reader follows links, in this tab only.

interface Draft {
  text: string;
  /** This is what the area held when its page came. */
  initial: string;
  isSent?: boolean;
}

/** These hidden fields tell apart the forms that post to one address. */
const PLACE_FIELDS = ["line", "replyTo"];

function keyOf({ form, name }: HTMLTextAreaElement): string {
  const fields = new FormData(form ?? undefined);
  const place = PLACE_FIELDS.map((field) => fields.get(field) ?? "");
  return ["draft", form?.getAttribute("action"), name, ...place].join(" ");
}

function read(key: string): Draft | undefined {
  return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
}

function write(area: HTMLTextAreaElement, isSent = false): void {
  const draft: Draft = { text: area.value, initial: area.defaultValue, isSent };
  if (draft.text === draft.initial) sessionStorage.removeItem(keyOf(area));
  else sessionStorage.setItem(keyOf(area), JSON.stringify(draft));
}

/** A form that was taken or refused comes back to its pull. One that led to signing in does not. */
function settleSent(): void {
  const wasAnswered = /\/pulls\/\d+/.test(URL.parse(document.referrer)?.pathname ?? "");
  for (const key of Object.keys(sessionStorage).filter((each) => each.startsWith("draft "))) {
    const draft = read(key);
    if (!draft?.isSent) continue;
    if (wasAnswered) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify({ ...draft, isSent: false }));
  }
}

function restore(area: HTMLTextAreaElement): void {
  const draft = read(keyOf(area));
  if (!draft || area.value !== area.defaultValue) return;
  if (draft.initial === area.defaultValue || area.defaultValue === "") area.value = draft.text;
  // The form has come back with a suggestion in it.
  else if (draft.initial === "") area.value = `${draft.text}\n\n${area.defaultValue}`;
  else return;
  write(area);
  area.closest("details")?.setAttribute("open", "");
}

settleSent();
for (const area of document.querySelectorAll<HTMLTextAreaElement>("form textarea")) {
  restore(area);
  area.addEventListener("input", () => write(area));
  area.form?.addEventListener("submit", () => write(area, true));
}

export {};
