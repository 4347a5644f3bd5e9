import { hasFailed } from "@skein/forge/ci/status";
import type { Style } from "../terminal/style.ts";

export function paint(state: string, style: Style, width = 0): string {
  const text = state.padEnd(width);
  if (["passed", "success", "fresh"].includes(state)) return style.green(text);
  return hasFailed({ status: state }) ? style.red(text) : style.yellow(text);
}
