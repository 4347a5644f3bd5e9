// Fills the list of branches and tags when a person reaches for it, and closes it when they leave.
const picker = document.querySelector<HTMLDetailsElement>(".ref-picker");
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

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape" || !picker?.open) return;
  picker.open = false;
  // The focus may be on a link that is now hidden.
  picker.querySelector("summary")?.focus();
});

document.addEventListener("click", (event) => {
  if (picker && !event.composedPath().includes(picker)) picker.open = false;
});

export {};
