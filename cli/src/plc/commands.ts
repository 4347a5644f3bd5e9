import { changeCommands } from "./changes.ts";
import { copyCommands } from "./copying.ts";
import { identityCommands } from "./identity.ts";
import { readCommands } from "./reading.ts";
import { upkeepCommands } from "./upkeep.ts";

export const commands = [
  ...copyCommands,
  ...readCommands,
  ...upkeepCommands,
  ...identityCommands,
  ...changeCommands,
];
