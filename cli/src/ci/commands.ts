import { evidenceCommands } from "../evidence/commands.ts";
import { check, run, schema } from "./local.ts";

export const commands = [check, run, schema, ...evidenceCommands];
