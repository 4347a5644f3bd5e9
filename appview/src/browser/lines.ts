// Selects lines: click a number, then shift-click another. The address holds the range.

function selection(): [start: number, end: number] | undefined {
  const [, first, last = first] = /^#L(\d{1,6})(?:-L?(\d{1,6}))?$/.exec(location.hash) ?? [];
  return first && last ? [Math.min(+first, +last), Math.max(+first, +last)] : undefined;
}

function show(): HTMLElement | null {
  for (const row of document.querySelectorAll(".code .selected")) row.classList.remove("selected");
  const [start = 0, end = -1] = selection() ?? [];
  for (let line = start; line <= end; line++)
    document.getElementById(`L${line}`)?.classList.add("selected");
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-keeps-lines]"))
    link.hash = location.hash;

  const form = document.querySelector(".line-range");
  form?.classList.toggle("floating", start > 0);
  if (start > 0)
    form
      ?.querySelectorAll("input")
      .forEach((input, index) => (input.value = String(index ? end : start)));
  return document.getElementById(`L${start}`);
}

document.addEventListener("click", (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('.code .number a[href^="#L"]');
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const line = Number(link.hash.slice(2));
  const from = (event.shiftKey && selection()?.[0]) || line;
  const hash = from === line ? `#L${line}` : `#L${Math.min(from, line)}-L${Math.max(from, line)}`;
  history.replaceState(null, "", hash);
  show();
});

// From here on `.selected` stands for `:target`, which a replaced address does not move.
document.body.classList.add("selects-lines");
addEventListener("hashchange", () => show()?.scrollIntoView({ block: "center" }));
show()?.scrollIntoView({ block: "center" });

export {};
