import { setFlagsFromString } from "node:v8";

/** On a large machine V8 lets garbage grow to three times what is in use, whatever the process may have. */
const COLLECT_SOONER = ["--heap-growing-percent=50"];

const TRADE_SPEED = [
  "--optimize-for-size",
  // A small young generation also frees the buffers of a large transfer soon after they are sent.
  "--semi-space-growth-factor=1",
  // The HTTP client's parser is WebAssembly, and optimizing it leaves the process 15 MB larger.
  "--no-wasm-tier-up",
  "--no-wasm-dynamic-tiering",
];

/** Call it before loading the server. `tradeSpeed` is for one that leaves its heavy work to git. */
export function keepHeapSmall({ tradeSpeed = false }: { tradeSpeed?: boolean } = {}): void {
  for (const flag of tradeSpeed ? TRADE_SPEED : COLLECT_SOONER) setFlagsFromString(flag);
}
