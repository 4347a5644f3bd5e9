// Follows the link, or focuses the field, whose `data-key` was typed.
let prefix = "";

document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  const isTyping = target instanceof Element && target.closest("input, textarea, select");
  if (isTyping || ctrlKey || metaKey || altKey) return;
  if (key === "?") return document.querySelector<HTMLDialogElement>("#shortcuts")?.showModal();

  const element = document.querySelector<HTMLElement>(`[data-key="${CSS.escape(prefix + key)}"]`);
  prefix = key === "g" && !prefix ? "g " : "";
  if (!element) return;
  event.preventDefault();
  if (element instanceof HTMLInputElement) element.focus();
  else element.click();
});
