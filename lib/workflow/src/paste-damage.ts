import type { Report } from "./diagnostics.ts";

/**
 * Matches a space that is not ASCII, as a line's indent, after a list's dash, or around a key's
 * colon.
 */
const ODD_SPACE = /^ *(?:- +)?(?:-|[\w-]+:?)?[\u00a0\u2000-\u200b\u202f\u3000]/;

/** Names what copying from a web page or a chat does, which YAML would blame on something else. */
export function reportPasteDamage(text: string, report: Report): boolean {
  const lines = text.split("\n");
  const fence = lines.findIndex((line) => line.startsWith("```"));
  if (fence >= 0)
    report.error(fence + 1, "this is a Markdown code fence; keep only the YAML inside it");

  // In a block of script, any character is the author's own business.
  let blockIndent = Infinity;
  for (const [index, line] of lines.entries()) {
    const indent = line.search(/[^ ]/);
    if (indent < 0 || indent > blockIndent) continue;
    blockIndent = /[:-] +(&\S+ +)?[|>][\d+-]* *(#.*)?$/.test(line)
      ? line.search(/[^ -]/)
      : Infinity;
    if (!ODD_SPACE.test(line)) continue;
    report.error(
      index + 1,
      "this line has a no-break or other special space; type a plain space in its place",
    );
    return true;
  }
  return fence >= 0;
}
