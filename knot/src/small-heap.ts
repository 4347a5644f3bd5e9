import { setFlagsFromString } from "node:v8";

/**
 * Trades JavaScript speed, which a knot hardly needs, for memory. Call it before loading the server.
 * A small young generation also frees the buffers of a large transfer soon after they are sent.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--optimize-for-size");
  setFlagsFromString("--semi-space-growth-factor=1");
  // The HTTP client's parser is WebAssembly, and optimizing it leaves the process 15 MB larger.
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}
