const MAX_FIXED = 20;
const FIXES = /\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? +#([1-9]\d{0,8})\b/gi;

/** The issues that texts such as "Fixes #3" name, outside code. */
export function fixedNumbers(texts: string[]): number[] {
  const numbers = texts.flatMap((text) =>
    [...text.replace(/```[^]*?(```|$)|`[^`\n]*`/g, "`").matchAll(FIXES)].map(([, number]) =>
      Number(number),
    ),
  );
  return [...new Set(numbers)].slice(0, MAX_FIXED);
}
