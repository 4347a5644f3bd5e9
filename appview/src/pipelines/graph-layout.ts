// Places files that need one another in columns of equal rows, so that a page can draw the edges
// without measuring anything.

/** A slot holds a file, or a place where its edge passes through a column. */
export interface Slot {
  file: string;
  isPassing: boolean;
}

/** A column holds the files that are equally far down their chains of needs. */
export interface Column {
  slots: Slot[];
  /** An edge leads from a row of the column before to a row of this one. */
  edges: [from: number, to: number][];
}

/** A layout says where each of a pipeline's files stands in its graph. */
export interface Layout {
  columns: Column[];
  /** These are the files that neither need nor are needed. */
  loose: string[];
}

export function layOut(files: string[], given: Map<string, string[]>): Layout {
  const { depths, needs } = order(files, given);
  const needed = new Set([...needs.values()].flat());
  const isJoined = (file: string): boolean => needed.has(file) || Boolean(needs.get(file)?.length);
  const joined = files.filter(isJoined);

  const columns: Column[] = [];
  for (let depth = 0; joined.some((file) => depths.get(file) === depth); depth += 1) {
    const before = columns.at(-1)?.slots.map(({ file }) => file) ?? [];
    const later = joined.filter((file) => (depths.get(file) ?? 0) > depth);
    const slots = [
      ...joined
        .filter((file) => depths.get(file) === depth)
        .map((file) => ({ file, isPassing: false })),
      ...before
        .filter((file) => later.some((each) => needs.get(each)?.includes(file)))
        .map((file) => ({ file, isPassing: true })),
    ];
    const sources = ({ file, isPassing }: Slot): number[] =>
      (isPassing ? [file] : (needs.get(file) ?? [])).map((each) => before.indexOf(each));
    // Each stands near what it comes from, so that few edges cross.
    slots.sort((a, b) => mean(sources(a)) - mean(sources(b)));
    const edges = slots.flatMap((slot, to) =>
      sources(slot).map((from): [number, number] => [from, to]),
    );
    columns.push({ slots, edges });
  }
  return { columns, loose: files.filter((file) => !isJoined(file)) };
}

/**
 * Gives each file's column, and its needs less those that another of them implies or that make a
 * cycle.
 */
function order(
  files: string[],
  given: Map<string, string[]>,
): { depths: Map<string, number>; needs: Map<string, string[]> } {
  const depths = new Map<string, number>();
  const needs = new Map<string, string[]>();
  const ancestors = new Map<string, Set<string>>();
  const entered = new Set<string>();
  const visit = (file: string): void => {
    if (entered.has(file)) return;
    entered.add(file);
    const asked = [...new Set(given.get(file))].filter((each) => files.includes(each));
    asked.forEach(visit);
    const direct = asked.filter((each) => depths.has(each));
    const implied = new Set(direct.flatMap((each) => [...(ancestors.get(each) ?? [])]));
    ancestors.set(file, implied.union(new Set(direct)));
    needs.set(
      file,
      direct.filter((each) => !implied.has(each)),
    );
    depths.set(file, Math.max(-1, ...direct.map((each) => depths.get(each) ?? 0)) + 1);
  };
  files.forEach(visit);
  return { depths, needs };
}

function mean(rows: number[]): number {
  return rows.reduce((sum, row) => sum + row, 0) / (rows.length || 1);
}
