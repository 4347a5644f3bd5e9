// A CODEOWNERS pattern is matched with no regular expression, since one could take exponential time.

const ANY_RUN = Symbol("any run");
const ANY_ONE = Symbol("any one character");

type Name = (string | typeof ANY_ONE | typeof ANY_RUN)[];

/** A pattern has an item for each name in a path, or one for any run of names. */
export type OwnerPattern = (Name | typeof ANY_RUN)[];

const ANY_NAME: Name = [ANY_RUN];

/** The rules are gitignore's, except that `docs/*` does not reach into folders under `docs`. */
export function compilePattern(text: string): OwnerPattern {
  const names = text.split("/").filter(Boolean);
  const isAnchored = text.startsWith("/") || names.length > 1;
  const pattern: OwnerPattern = names.map((name) => (name === "**" ? ANY_RUN : compileName(name)));
  if (!isAnchored) pattern.unshift(ANY_RUN);
  // A last `**` stands for at least one name.
  if (names.at(-1) === "**") pattern.push(ANY_NAME);
  if (text.endsWith("/")) pattern.push(ANY_NAME);
  return isAnchored && text.endsWith("/*") ? pattern : [...pattern, ANY_RUN];
}

function compileName(name: string): Name {
  return [...name.matchAll(/\\?./gsu)].map(([piece]) =>
    piece === "*" ? ANY_RUN : piece === "?" ? ANY_ONE : piece.replace(/^\\(?=.)/su, ""),
  );
}

/** Returns a test of patterns against one file's path. */
export function matcherOf(path: string): (pattern: OwnerPattern) => boolean {
  const names = path.split("/").map((name) => Array.from(name));
  return (pattern) =>
    matchesAll(pattern, names, (wanted, name) =>
      matchesAll(wanted, name, (piece, character) => piece === ANY_ONE || piece === character),
    );
}

/** Only the latest run ever needs to grow, so this takes at most the product of the two lengths. */
function matchesAll<Piece, Item>(
  pieces: (Piece | typeof ANY_RUN)[],
  items: Item[],
  matchesOne: (piece: Piece, item: Item) => boolean,
): boolean {
  let [next, afterRun, runEnd] = [0, -1, 0];
  for (let at = 0; at < items.length;) {
    const piece = pieces[next];
    if (piece === ANY_RUN) [afterRun, runEnd] = [++next, at];
    else if (piece !== undefined && matchesOne(piece, items[at] as Item))
      [next, at] = [next + 1, at + 1];
    else if (afterRun < 0) return false;
    else [next, at] = [afterRun, ++runEnd];
  }
  return pieces.slice(next).every((piece) => piece === ANY_RUN);
}
