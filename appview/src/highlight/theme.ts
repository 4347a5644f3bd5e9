import type { ThemeRegistration } from "shiki/core";

// Pages allow no inline styles. So this theme's colours are only numbers for classes, and the
// stylesheet gives each class its colour in light and in dark.
const SCOPES_BY_CLASS = Object.entries({
  "": "keyword.operator, meta.template.expression, meta.embedded",
  comment: "comment, punctuation.definition.comment, markup.quote",
  keyword: "keyword, storage, keyword.operator.new, keyword.operator.expression, markup.heading",
  string: "string, markup.inline.raw, markup.inserted",
  constant: "constant, support.constant, variable.language, entity.other.attribute-name",
  function: "entity.name.function, support.function, markup.underline.link, meta.diff",
  type: "entity.name, support.type, support.class, entity.other.inherited-class",
  invalid: "markup.deleted",
});

const colourOf = (index: number): string => `#00000${index}`;

export const THEME = {
  name: "classes",
  fg: colourOf(0),
  bg: "#ffffff",
  settings: SCOPES_BY_CLASS.map(([, scopes], index) => ({
    scope: scopes.split(", "),
    settings: { foreground: colourOf(index) },
  })),
} satisfies ThemeRegistration;

export function classOf(colour = ""): string {
  return SCOPES_BY_CLASS[Number(colour.slice(1))]?.[0] ?? "";
}
