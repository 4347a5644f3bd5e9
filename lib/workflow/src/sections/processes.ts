import { quoted } from "../diagnostics.ts";
import { described, type Field, listOf, refined, section, text } from "../fields.ts";

/** This is one test or check that a step promises to report on. */
export interface NamedProcess {
  name: string;
  /** Keeps its history through a change of name. */
  id?: string;
}

const long = section({
  name: described("What the step and the pages call it.", text),
  id: described("Keeps its history when it is renamed or moved.", text),
});

const namedProcess: Field<NamedProcess> = {
  schema: { anyOf: [text.schema, long.schema] },
  read(value, key, report) {
    const given = value.kind === "map" ? long.read(value, key, report) : undefined;
    const name = (value.kind === "map" ? given?.name : text.read(value, key, report))?.trim();
    if (name && name.length <= 500 && !/\p{Cc}/u.test(name)) return { name, id: given?.id };
    return report.error(value.line, "a process needs a `name`: one line of up to 500 characters");
  },
};

export const processes: Field<NamedProcess[]> = refined(
  listOf(namedProcess),
  (read, line, report) => {
    const seen = new Set<string>();
    const twice = read.find(({ name }) => seen.size === seen.add(name).size);
    return twice ? report.error(line, `the process ${quoted(twice.name)} is named twice`) : read;
  },
);
