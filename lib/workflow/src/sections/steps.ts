import { type Field, listOf, refined, section, text } from "../fields.ts";
import { MAX_STEPS } from "../limits.ts";
import { environment, literalText, type Variables } from "./environment.ts";

export interface Step {
  name: string;
  command: string;
  environment: Variables;
}

const ALWAYS_RUNS = "a step always runs, so test the condition in its command";

const step = refined(
  section(
    { name: text, command: literalText, environment },
    {
      run: "use `command`",
      script: "use `command`",
      env: "use `environment`",
      uses: "there are no actions: list tools under `dependencies`, and the code is checked out for you",
      when: ALWAYS_RUNS,
      if: ALWAYS_RUNS,
    },
  ),
  (given, line, report): Step | undefined => {
    const { command, environment: variables = {} } = given;
    if (!command?.trim()) {
      if ("command" in given && command === undefined) return undefined;
      return report.error(
        line,
        "this step has no `command`; put its script there, not in `run` or `uses`",
      );
    }
    const firstLine = command.trim().split("\n")[0] ?? "";
    return { name: given.name || firstLine.slice(0, 80), command, environment: variables };
  },
);

export const steps: Field<Step[]> = refined(listOf(step), (read, line, report) =>
  read.length <= MAX_STEPS ? read : report.error(line, `a workflow has at most ${MAX_STEPS} steps`),
);
