const MAX_FIXED = 20;
const FIXES = /\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? +#([1-9]\d{0,8})\b/gi;
/** Code, quotations and a template's comments show or hide such words without saying them. */
const NOT_SAID =
  /```[^]*?(```|$(?![^]))|~~~[^]*?(~~~|$(?![^]))|`[^`\n]*`|<!--[^]*?(-->|$(?![^]))|^ {0,3}>.*/gm;

/** Lists the issues that texts such as "Fixes #3" name. */
export function fixedNumbers(texts: string[]): number[] {
  const numbers = texts.flatMap((text) =>
    [...text.replace(NOT_SAID, "`").matchAll(FIXES)].map(([, number]) => Number(number)),
  );
  return [...new Set(numbers)].slice(0, MAX_FIXED);
}
