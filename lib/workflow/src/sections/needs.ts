import { type Field, refined, text } from "../fields.ts";
import { MAX_WORKFLOW_FILES } from "../limits.ts";
import { boundedList } from "./paths.ts";

/** A need names another workflow file that must pass first. */
export interface Need {
  name: string;
  line: number;
}

const names = boundedList(
  refined(text, (name, line): Need => ({ name, line })),
  MAX_WORKFLOW_FILES,
  "workflows",
);

const EMPTY = "`needs` is empty; list workflows, such as `needs: [test.yml]`, or remove it";

/** `[]` says that there are none. A list that was left unfinished says nothing. */
export const needs: Field<Need[]> = {
  schema: names.schema,
  read(value, name, report) {
    const hasGap = value.kind === "list" && value.items.some(({ kind }) => kind === "empty");
    return hasGap ? report.error(value.line, EMPTY) : names.read(value, name, report);
  },
  readEmpty: (line, _, report) => report.error(line, EMPTY),
};
