// Narrows the list of files as a name is typed. Arrows move through it, and Enter opens a file.
const form = document.querySelector<HTMLFormElement>("#find");
const input = form?.querySelector("input");
const links = (): HTMLAnchorElement[] => [
  ...document.querySelectorAll<HTMLAnchorElement>("#found a"),
];

if (form && input) {
  let shown = input.value;
  let loading: Promise<void> | undefined;

  // One request at a time, so that fast typing does not pile them up on the knot.
  const catchUp = async (): Promise<void> => {
    while (shown !== input.value) {
      const q = input.value;
      const response = await fetch(`${form.action}?${new URLSearchParams({ q })}`);
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const found = page.querySelector("#found");
      if (!found) return form.submit();
      document.querySelector("#found")?.replaceWith(found);
      history.replaceState(null, "", `?${new URLSearchParams({ q })}`);
      shown = q;
    }
  };
  const update = (): Promise<void> => (loading ??= catchUp().finally(() => (loading = undefined)));

  input.addEventListener("input", () => void update());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await update();
    links()[0]?.click();
  });
  document.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops: HTMLElement[] = [input, ...links()];
    stops[stops.indexOf(document.activeElement as HTMLElement) + step]?.focus();
    event.preventDefault();
  });
}

export {};
