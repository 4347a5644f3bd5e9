// Writes docs/settings.md from the schemas: `npm test -- settings-page -u`.
import { expect, test } from "vitest";
import { settingsSchema as appview } from "../../appview/src/config.ts";
import { settingsSchema as knot } from "../../knot/src/config.ts";
import { settingsSchema as spindle } from "../../spindle/src/config.ts";
import { PIPELINE_SETTINGS } from "../../lib/runner/src/settings.ts";

const SERVICES = [
  [knot.shape, "KNOT_SERVER_"],
  [spindle.shape, "SPINDLE_SERVER_"],
  [appview.shape, "APPVIEW_"],
];

function defaultOf(schema) {
  const { defaultValue } = schema.def;
  return schema.meta()?.unset ?? (defaultValue === undefined ? "required" : `\`${defaultValue}\``);
}

/** A row has the schema of each service that has the setting. */
function table(rows) {
  const lines = rows.map(([name, ...schemas]) => {
    expect(schemas[0].description, `${name} needs about()`).toBeTruthy();
    return `| \`${name}\` | ${[...new Set(schemas.map(defaultOf))].join(", ")} | ${schemas[0].description} |`;
  });
  return ["| Name | Default | Meaning |", "| --- | --- | --- |", ...lines].join("\n");
}

test("the page of settings is what the schemas say", async () => {
  const common = Object.keys(appview.shape)
    .map((name) => name.replace("APPVIEW_", ""))
    .filter((name) => SERVICES.every(([shape, prefix]) => prefix + name in shape));
  const [knotRows, spindleRows, appviewRows] = SERVICES.map(([shape, prefix]) =>
    Object.entries(shape).filter(
      ([name]) => !common.includes(name.replace(prefix, "")) && !name.includes("_PIPELINES_"),
    ),
  );
  await expect(`<!-- Made from the services' schemas by \`npm test -- settings-page -u\`. -->

# Settings

\`knot\`, \`spindle\` and \`appview\` read their settings from the environment, and then from the file of
\`NAME=VALUE\` lines that \`--config\` names. A bad or missing one stops the service with its name.

## Every service

The prefix is \`KNOT_SERVER_\`, \`SPINDLE_SERVER_\` or \`APPVIEW_\`. Three defaults are in that order.

${table(common.map((name) => [name, ...SERVICES.map(([shape, prefix]) => shape[prefix + name])]))}

## Knot

${table(knotRows)}

## Spindle

\`DOCKER_HOST\` names the container engine, where that is not at the usual socket.

${table(spindleRows)}

These have the prefix \`SPINDLE_PIPELINES_\` or \`SPINDLE_NIXERY_PIPELINES_\`. If both are set, the first wins.

${table(Object.entries(PIPELINE_SETTINGS))}

## Appview

${table(appviewRows)}
`).toMatchFileSnapshot("../../docs/settings.md");
});
