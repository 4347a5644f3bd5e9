import type { VNode } from "preact";
import { useRequestState } from "../web/request-state.tsx";
import { MAX_SHOWN_LINES } from "./limits.ts";
import type { OutputChunk, StepRecord } from "./transcript.ts";

/** This leaves room for the lead-in, so that one page of lines meets the next. */
const PAGE_LINES = MAX_SHOWN_LINES - 100;

/**
 * The query finds a line that is not on the page, in the page's attempt. The fragment scrolls to
 * it.
 */
function useLineHref(): (step: number, line: number) => string {
  const attempt = /[?&]attempt=(\d+)/.exec(useRequestState().path)?.[1];
  const start = attempt ? `?attempt=${attempt}&` : "?";
  return (step, line) => `${start}step=${step}&line=${line}#L${step}-${line}`;
}

export function Output({ step, isSearch }: { step: StepRecord; isSearch: boolean }): VNode {
  const { id, chunks, lineCount, matchCount, shownLines } = step;
  const lineHref = useLineHref();
  const first = chunks[0]?.lines[0]?.number ?? 1;
  const last = chunks.at(-1)?.lines.at(-1)?.number ?? lineCount;
  return (
    <>
      <p class="shortened" hidden={isSearch || first === 1}>
        <a href={lineHref(id, Math.max(1, first - Math.min(PAGE_LINES, shownLines)))}>
          Earlier lines
        </a>{" "}
        · <a href={lineHref(id, 1)}>First line</a>
      </p>
      <pre id={`step-${id}-output`} class="output">
        <Chunks step={id} chunks={chunks} />
      </pre>
      {!isSearch && last < lineCount && (
        <p class="shortened">
          <a href={lineHref(id, last + 1)}>Later lines</a>
        </p>
      )}
      {matchCount > shownLines && (
        <p class="shortened">{matchCount - shownLines} more lines match.</p>
      )}
    </>
  );
}

export function Chunks({ step, chunks }: { step: number; chunks: OutputChunk[] }): VNode {
  const lineHref = useLineHref();
  return (
    <>
      {chunks.map(({ stream, lines }) => (
        <span class={`chunk ${stream}`}>
          {lines.map(({ number, runs }) => (
            <span id={`L${step}-${number}`}>
              <a
                href={lineHref(step, number)}
                data-line={number}
                aria-label={`Line ${number}`}
                tabindex={-1}
              />
              {runs.map(({ text, classes }) =>
                classes ? <span class={classes}>{text}</span> : text,
              )}
              {"\n"}
            </span>
          ))}
        </span>
      ))}
    </>
  );
}
