import type { VNode } from "preact";

/** A link or field takes one of these with `data-key`. */
const SHORTCUTS: [keys: string, meaning: string][] = [
  ["s", "Search the site"],
  ["/", "Search this page's list"],
  ["t", "Jump to a file"],
  ["c", "Open a new issue"],
  ["g h", "Go home"],
  ["g n", "Go to notifications"],
  ["g c", "Go to the code"],
  ["g i", "Go to issues"],
  ["g r", "Go to pull requests"],
  ["g p", "Go to pipelines"],
  ["?", "Show this list"],
];

export function ShortcutHelp(): VNode {
  return (
    <dialog id="shortcuts" class="panel padded" aria-label="Keyboard shortcuts">
      <form method="dialog" class="stack">
        <h2>Keyboard shortcuts</h2>
        <dl class="shortcuts">
          {SHORTCUTS.map(([keys, meaning]) => (
            <>
              <dt>
                <kbd>{keys}</kbd>
              </dt>
              <dd>{meaning}</dd>
            </>
          ))}
        </dl>
        <button class="button">Close</button>
      </form>
    </dialog>
  );
}
