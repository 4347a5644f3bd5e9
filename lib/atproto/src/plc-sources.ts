import { describeError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";

const TIMEOUT_MS = 5000;
const MAX_DOCUMENT_BYTES = 64 * 1024;
/** A source that has just failed is asked last, so that each lookup does not wait for it. */
const BENCHED_MS = 30_000;

/** This is what a PLC directory or mirror said about a DID. */
export interface PlcAnswer {
  /** The body is absent if there is no such DID. */
  body?: unknown;
  isFromMirror: boolean;
  /** Why it must not decide who may sign, if it must not. */
  distrust?: string;
}

/** Directories and mirrors that the operator chose, asked in order. */
export class PlcSources {
  readonly #urls: string[];
  readonly #maxLagMs: number;
  readonly #failedAt = new Map<string, number>();

  constructor(urls: string[], maxLagMs: number) {
    this.#urls = urls;
    this.#maxLagMs = maxLagMs;
  }

  async ask(did: string): Promise<PlcAnswer> {
    const isBenched = (url: string): number =>
      Number(Date.now() - (this.#failedAt.get(url) ?? 0) < BENCHED_MS);
    const failures: string[] = [];
    let secondBest: PlcAnswer | undefined;
    for (const url of this.#urls.toSorted((a, b) => isBenched(a) - isBenched(b))) {
      try {
        const answer = await this.#askOne(url, did);
        this.#failedAt.delete(url);
        // A mirror may not have heard of a new DID yet.
        if (!answer.distrust && (answer.body || !answer.isFromMirror)) return answer;
        if (!answer.distrust || (answer.body && !secondBest)) secondBest = answer;
        else failures.push(answer.distrust);
      } catch (error) {
        this.#failedAt.set(url, Date.now());
        failures.push(`${url}: ${describeError(error)}`);
      }
    }
    if (!secondBest) throw new Error(failures.join("; "));
    return secondBest;
  }

  async #askOne(url: string, did: string): Promise<PlcAnswer> {
    const response = await fetch(`${url}/${encodeURIComponent(did)}`, {
      redirect: "error",
      headers: { accept: "application/did+ld+json,application/json" },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const bytes = await readBody(response, MAX_DOCUMENT_BYTES);
    if (!response.ok && ![404, 410].includes(response.status))
      throw new Error(`it answered ${response.status}`);
    const lag = response.headers.get("plc-mirror-lag");
    const isFresh = lag === null || Number(lag) * 1000 <= this.#maxLagMs;
    return {
      body: response.ok ? (JSON.parse(bytes.toString()) as unknown) : undefined,
      isFromMirror: lag !== null,
      distrust: isFresh
        ? undefined
        : `the mirror ${url} is too far behind (${lag} seconds) to be trusted for keys`,
    };
  }
}
