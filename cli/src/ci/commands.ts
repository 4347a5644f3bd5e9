import { check, run, schema } from "./local.ts";

export const commands = [check, run, schema];
