// Fills the list of branches and tags when a person reaches for it.
const picker = document.querySelector(".ref-picker");
const link = picker?.querySelector("a");
let isAsked = false;

async function fill(): Promise<void> {
  if (!link || isAsked) return;
  isAsked = true;
  const page = new DOMParser().parseFromString(await (await fetch(link.href)).text(), "text/html");
  const list = page.querySelector(".ref-list");
  if (list) picker?.querySelector(".ref-list")?.replaceWith(list);
}

for (const type of ["pointerenter", "focusin", "toggle"])
  picker?.addEventListener(type, () => void fill());

export {};
