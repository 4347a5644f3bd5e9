import type { Request } from "express";
import { ChevronLeft, ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { Icon } from "./icon.tsx";
import { useRequestState } from "./request-state.tsx";

const PAGE_SIZE = 30;
const MAX_PAGE = 1000;

/** The part of a long list that one page shows. */
export interface Paging {
  limit: number;
  offset: number;
}

export function queryText({ query }: Pick<Request, "query">, name: string): string {
  return typeof query[name] === "string" ? query[name].trim() : "";
}

export function pagingOf(request: Pick<Request, "query">): Paging {
  const page = Math.min(MAX_PAGE, Math.max(1, parseInt(queryText(request, "page")) || 1));
  return { limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
}

/** This page's address with some of its query changed. A change of filter goes back to the first page. */
export function useQueryLink(): (changes: Record<string, string>) => string {
  const { path } = useRequestState();
  return (changes) => {
    const { searchParams } = new URL(path, "http://localhost");
    searchParams.delete("page");
    for (const [name, value] of Object.entries(changes)) searchParams.set(name, value);
    return `?${searchParams}`;
  };
}

export function Pager({
  paging: { limit, offset },
  shown,
}: {
  paging: Paging;
  shown: number;
}): VNode | null {
  return <PageLinks page={offset / limit + 1} hasMore={shown >= limit} />;
}

export function PageLinks({ page, hasMore }: { page: number; hasMore: boolean }): VNode | null {
  const link = useQueryLink();
  if (page === 1 && !hasMore) return null;
  return (
    <nav class="line centred" aria-label="Pages">
      {page > 1 && (
        <a class="button small" rel="prev" href={link({ page: String(page - 1) })}>
          <Icon svg={ChevronLeft} /> Previous
        </a>
      )}
      {hasMore && (
        <a class="button small" rel="next" href={link({ page: String(page + 1) })}>
          Next <Icon svg={ChevronRight} />
        </a>
      )}
    </nav>
  );
}
