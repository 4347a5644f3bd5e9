// Tangled's addresses for code. A ref is one segment, so a slash in it is escaped.

/** Anything that has a page of its own. */
export interface Linked {
  href: string;
}

/** A path at a ref. The root's path is empty. */
export interface Place {
  repo: Linked;
  ref: string;
  path: string;
}

export type PlacePage =
  | "tree"
  | "blob"
  | "raw"
  | "blame"
  | "commits"
  | "history"
  | "find"
  | "switch"
  | "archive";
type Query = Record<string, string | number | undefined>;

export function withQuery(href: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return search.size > 0 ? `${href}?${search}` : href;
}

/** A knot's JSON can hold half a surrogate pair, which `encodeURIComponent` throws on. */
export function segment(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

export function placeHref(page: PlacePage, { repo, ref, path }: Place): string {
  const segments = [ref, ...path.split("/").filter(Boolean)];
  return `${repo.href}/${page}/${segments.map(segment).join("/")}`;
}

export function refHref(page: PlacePage, repo: Linked, ref: string): string {
  return placeHref(page, { repo, ref, path: "" });
}

export function commitHref(repo: Linked, id: string): string {
  return `${repo.href}/commit/${segment(id)}`;
}

/** A short name means the branch, if a branch has it too. */
export function fullTagName(tag: string): string {
  return `refs/tags/${tag}`;
}

export function tagHref(repo: Linked, tag: string): string {
  return `${repo.href}/tags/${segment(tag)}`;
}

export function compareHref(repo: Linked, base: string, head: string): string {
  return `${repo.href}/compare/${segment(base)}...${segment(head)}`;
}

export function childOf<Parent extends Place>(place: Parent, name: string): Parent {
  return { ...place, path: place.path ? `${place.path}/${name}` : name };
}
