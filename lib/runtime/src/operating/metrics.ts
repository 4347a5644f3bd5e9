import type { Counter, Histogram, Registry } from "prom-client";
import { serveHttp } from "../http/listen.ts";
import type { Logger } from "../logger.ts";
import type { ListenAddress } from "../settings.ts";

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 600];

/** A label's values must come from a short, fixed list: never a host, a path or a name. */
const HISTOGRAMS = {
  request_seconds: { help: "Time to answer an HTTP request", labelNames: ["kind", "status"] },
  push_seconds: { help: "Time from the start of a push to its end", labelNames: [] },
  stream_lag_seconds: { help: "Age of an event when it was applied", labelNames: ["stream"] },
};
const COUNTERS = {
  stream_losses_total: {
    help: "Times that a stream broke or could not be opened",
    labelNames: ["stream"],
  },
  failed_deliveries_total: {
    help: "Attempts to send a webhook or a mail that failed",
    labelNames: ["kind"],
  },
};

type Labels = Record<string, string>;

/** Prometheus metrics. Until they are served, recording does nothing and the library is not loaded. */
export class Metrics {
  readonly #histograms = new Map<string, Histogram>();
  readonly #counters = new Map<string, Counter>();
  readonly #gauges: { name: string; help: string; read(): Promise<number> }[] = [];

  observe(name: keyof typeof HISTOGRAMS, seconds: number, labels: Labels = {}): void {
    this.#histograms.get(name)?.observe(labels, Math.max(0, seconds));
  }

  /** Observes the time until it is disposed. */
  time(name: keyof typeof HISTOGRAMS): Disposable {
    const start = performance.now();
    return { [Symbol.dispose]: () => this.observe(name, (performance.now() - start) / 1000) };
  }

  count(name: keyof typeof COUNTERS, labels: Labels): void {
    this.#counters.get(name)?.inc(labels);
  }

  /** A gauge is read at each scrape. Add it before `serve`. */
  gauge(name: string, help: string, read: () => Promise<number>): void {
    this.#gauges.push({ name, help, read });
  }

  async serve(address: ListenAddress, log: Logger): Promise<AsyncDisposable> {
    const registry = await this.#register();
    return serveHttp({
      address,
      log,
      handler: ({ url }, response) => {
        if (url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
        registry.metrics().then(
          (text) => response.writeHead(200, { "content-type": registry.contentType }).end(text),
          (err: unknown) => {
            log.error({ err }, "cannot read the metrics");
            response.writeHead(500).end();
          },
        );
      },
    });
  }

  async #register(): Promise<Registry> {
    const { default: prom } = await import("prom-client");
    const register = new prom.Registry();
    const named = (name: string): { name: string; registers: Registry[] } => ({
      name: `skein_${name}`,
      registers: [register],
    });
    prom.collectDefaultMetrics({ register });
    for (const [name, about] of Object.entries(HISTOGRAMS))
      this.#histograms.set(
        name,
        new prom.Histogram<string>({ ...named(name), ...about, buckets: SECONDS }),
      );
    for (const [name, about] of Object.entries(COUNTERS))
      this.#counters.set(name, new prom.Counter({ ...named(name), ...about }));
    for (const { name, help, read } of this.#gauges) {
      const gauge = new prom.Gauge({
        ...named(name),
        help,
        collect: async (): Promise<void> => gauge.set(await read()),
      });
    }
    return register;
  }
}
