import { Search, SearchX } from "lucide-static";
import type { VNode } from "preact";
import { placeHref } from "../../hrefs.ts";
import { RepoFrame } from "../../repos/frame.tsx";
import type { AnswerTo } from "../../repos/knot-answers.ts";
import { KnotFault } from "../../repos/knot.ts";
import { Check } from "../../web/forms.tsx";
import { Empty, Notice } from "../../web/panels.tsx";
import { isMarkdown } from "../files/folder.tsx";
import { LineNumber } from "../files/lines.tsx";
import { counted, shortRef } from "../parts.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";

interface SearchOptions {
  query: string;
  regex: boolean;
  matchCase: boolean;
}

export async function searchPage(given: CodeRequest): Promise<Reply> {
  const { knot, query } = given;
  const request = {
    ...given,
    ref: given.ref || (await knot.defaultBranch()),
    path: query("path").trim(),
  };
  const options = {
    query: query("q"),
    regex: Boolean(query("regex")),
    matchCase: Boolean(query("case")),
  };
  const found = options.query ? await results(request, options).catch(showRefusal) : undefined;
  return <SearchPage place={request} options={options} found={found} />;
}

interface SearchPageProps {
  place: CodePlace;
  options: SearchOptions;
  /** The results, which are absent until something has been typed. */
  found: VNode | undefined;
}

function SearchPage({ place, options, found }: SearchPageProps): VNode {
  const { repo } = place;
  return (
    <RepoFrame
      repo={repo}
      tab="Overview"
      title={options.query ? `Search for ${options.query}` : "Search"}
    >
      <div class="stack">
        <form
          class="stack"
          role="search"
          aria-label="This repository"
          action={`${repo.href}/search`}
        >
          <input type="hidden" name="ref" value={place.ref} />
          <div class="line">
            <input
              type="search"
              name="q"
              value={options.query}
              aria-label="Text to find"
              placeholder={`Search the code in ${shortRef(place.ref)}`}
              maxlength={500}
              autofocus={!options.query}
              required
              autocapitalize="none"
            />
            <button class="button primary">Search</button>
          </div>
          <div class="code-form">
            <Check name="case" checked={options.matchCase}>
              Match case
            </Check>
            <Check name="regex" checked={options.regex}>
              Regular expression
            </Check>
            <label class="line">
              Folder{" "}
              <input name="path" value={place.path} placeholder="Any" autocapitalize="none" />
            </label>
          </div>
        </form>
        {found ?? (
          <Empty icon={Search} title="Search the code">
            Type some text, to see each line that has it.
          </Empty>
        )}
      </div>
    </RepoFrame>
  );
}

/** A mistyped expression keeps its form, so that it can be put right. */
function showRefusal(error: unknown): VNode {
  if (error instanceof KnotFault && error.status === 400)
    return <Notice tone="bad">{error.message}</Notice>;
  throw error;
}

async function results(request: CodeRequest, options: SearchOptions): Promise<VNode> {
  const { knot, ref, path } = request;

  const { matches, cut } = await knot.read("dev.skein.repo.search", { ref, path, ...options });

  return <Matches place={request} {...{ options, matches, cut }} />;
}

interface MatchesProps {
  place: CodePlace;
  options: SearchOptions;
  matches: AnswerTo<"dev.skein.repo.search">["matches"];
  cut: boolean;
}

function Matches({ place, options, matches, cut }: MatchesProps): VNode {
  if (matches.length === 0 && !cut) {
    return (
      <Empty icon={SearchX} title="No line has that">
        Try fewer words, or another branch.
      </Empty>
    );
  }
  const files = Map.groupBy(matches, (match) => match.path);
  // Only plain text is marked. A reader's expression is run by git, never in this process.
  const needle = new RegExp(
    `(${options.query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")})`,
    options.matchCase ? "u" : "iu",
  );
  const marked = (text: string): (string | VNode)[] =>
    options.regex
      ? [text]
      : text.split(needle).map((part, index) => (index % 2 ? <mark>{part}</mark> : part));
  return (
    <>
      <h2 class="bar-title">
        {counted(matches.length, "line")} in {counted(files.size, "file")}
      </h2>
      {cut && (
        <Notice>
          The search stopped early, and there may be more. Name a folder, or type more.
        </Notice>
      )}
      {[...files].map(([file, lines]) => {
        const href =
          placeHref("blob", { ...place, path: file }) +
          (isMarkdown(file) || file.endsWith(".svg") ? "?code=true" : "");
        return (
          <section class="panel">
            <header>
              <a href={href}>
                <code>{file}</code>
              </a>
            </header>
            <table class="code wrapped">
              {lines.map(({ line, text }) => (
                <tr>
                  <LineNumber number={line} href={`${href}#L${line}`} />
                  <td class="text">{marked(text)}</td>
                </tr>
              ))}
            </table>
          </section>
        );
      })}
    </>
  );
}
