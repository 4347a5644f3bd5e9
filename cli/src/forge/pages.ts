const PAGE_SIZE = 100;

/** Yields every item of a paged query. The next page is fetched only when the reader wants it. */
export async function* paged<Page extends { cursor?: string }, Item>(
  { limit, pageAll }: { limit: number; pageAll?: boolean },
  fetchPage: (paging: { limit: number; cursor?: string }) => Promise<Page>,
  itemsOf: (page: Page) => Item[],
): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage({
      limit: pageAll ? PAGE_SIZE : Math.min(limit, PAGE_SIZE),
      cursor,
    });
    yield* itemsOf(page);
    cursor = page.cursor === cursor ? undefined : page.cursor;
  } while (cursor);
}
