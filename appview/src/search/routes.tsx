import { Router } from "express";
import { SearchX } from "lucide-static";
import type { VNode } from "preact";
import { cardsOf, RepoCards, type RepoCard } from "../home/cards.tsx";
import type { Person } from "../people/names.tsx";
import { PeopleList } from "../profiles/page.tsx";
import { listRepos } from "../repos/store.ts";
import { Layout, sendPage } from "../web/layout.tsx";
import { Pager, pagingOf, queryText, type Paging } from "../web/paging.tsx";
import { Empty } from "../web/panels.tsx";
import { viewerOf } from "../web/request-state.tsx";
import type { SearchContext } from "./context.ts";
import { searchPeople } from "./people.ts";

export function searchRoutes(context: SearchContext): Router {
  return Router().get("/search", async (request, response) => {
    const query = queryText(request, "q");
    const paging = pagingOf(request);
    const repos = query
      ? await listRepos(context.db, { ...paging, query, viewerDid: viewerOf(response)?.did })
      : [];
    const people = query && paging.offset === 0 ? await searchPeople(context, query) : [];
    const cards = await cardsOf(context, repos);
    sendPage(response, <SearchPage {...{ query, people, cards, paging }} />);
  });
}

interface SearchPageProps {
  query: string;
  people: Person[];
  cards: RepoCard[];
  paging: Paging;
}

function SearchPage({ query, people, cards, paging }: SearchPageProps): VNode {
  return (
    <Layout title="Search">
      <h1 class="page-title">Search</h1>
      <div class="stack">
        <form class="line" role="search">
          <input
            type="search"
            name="q"
            value={query}
            aria-label="Repositories and people"
            placeholder="Repositories and people"
            autofocus={!query}
            data-key="/"
          />
          <button class="button primary">Search</button>
        </form>
        {people.length > 0 && (
          <>
            <h2 class="small-title">People</h2>
            <PeopleList people={people} />
          </>
        )}
        {cards.length > 0 && (
          <>
            <h2 class="small-title">Repositories</h2>
            <RepoCards cards={cards} />
          </>
        )}
        {query && cards.length + people.length === 0 && (
          <Empty icon={SearchX} title="Nothing matches">
            Try fewer words, or a whole handle.
          </Empty>
        )}
        <Pager paging={paging} shown={cards.length} />
      </div>
    </Layout>
  );
}
