import type { FileContext } from "../files/context.ts";
import type { LogState } from "../logs/context.ts";
import type { SecretState } from "../secrets/store.ts";

export type RunContext = FileContext & LogState & SecretState;
