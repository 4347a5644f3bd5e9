import { evidenceCommands } from "../evidence/commands.ts";
import { cancel, rerun, start } from "./control.ts";
import { check, run, schema } from "./local.ts";
import { logs } from "./logs.ts";
import { list, view, watch } from "./pipelines.ts";

export const commands = [
  list,
  view,
  logs,
  watch,
  start,
  rerun,
  cancel,
  check,
  run,
  schema,
  ...evidenceCommands,
];
