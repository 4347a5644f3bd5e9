import { expect, test } from "vitest";
import { placeSuggestion, readSuggestion, suggestionBlock } from "../src/pulls/suggestion.ts";

test.for([
  [
    "Try:\n```suggestion\na\n\nb\n```\nThanks",
    { above: "Try:", lines: ["a", "", "b"], below: "Thanks" },
  ],
  ["```suggestion\r\na\r\n```", { above: "", lines: ["a"], below: "" }],
  ["```suggestion\n```", { above: "", lines: [], below: "" }],
  [suggestionBlock("```"), { above: "", lines: ["```"], below: "" }],
  ["````md\n```suggestion\na\n```\n````", undefined],
  ["```suggestion\nnever closed", undefined],
  ["> ```suggestion\n> quoted\n> ```", undefined],
] as const)("reads the suggestion in %j", ([body, expected]) => {
  expect(readSuggestion(body)).toEqual(expected);
});

test.for([
  ["a\nb\nc\n", 2, ["x", "y"], "a\nx\ny\nc\n"],
  ["a\r\nb\r\nc\r\n", 2, ["x", "y"], "a\r\nx\r\ny\r\nc\r\n"],
  ["a\r\nb", 2, ["x", "y"], "a\r\nx\r\ny"],
  ["a\r\nb", 1, ["x"], "x\r\nb"],
  ["a\nb\r\nc\n", 2, ["x"], "a\nx\r\nc\n"],
  ["a\nb", 2, [], "a"],
  ["a\nb", 2, ["b", "c"], "a\nb\nc"],
  ["a\nb\nc\n", 1, [], "b\nc\n"],
  ["a\nb\nc\n", 2, ["b", "c"], "a\nb\nc\nc\n"],
  ["a\n", 1, [], ""],
  ["\uFEFFa\nb\n", 1, ["x"], "\uFEFFx\nb\n"],
] as const)("%j with line %i as %j is %j, and only once", ([file, number, lines, text]) => {
  expect(placeSuggestion(file, file, number, [...lines])).toEqual({ text });
  expect(placeSuggestion(file, text, number, [...lines])).toBe("applied");
});

test.for([
  ["new\na\nb\nc\n", ["x"], { text: "new\na\nx\nc\n" }],
  ["A\nb\nC\n", ["x"], { text: "A\nx\nC\n" }],
  ["a\nB\nc\n", ["x"], "changed"],
  ["a\nB\nc\n", [], "changed"],
  ["a\nc\n", ["x"], "changed"],
  ["new\na\nb\nx\nc\n", ["b", "x"], "applied"],
  ["a\nb\nc\n", ["b"], "applied"],
] as const)("follows line 2 of a, b, c into %j, for %j", ([current, lines, expected]) => {
  expect(placeSuggestion("a\nb\nc\n", current, 2, [...lines])).toEqual(expected);
});

test.for([
  ["read {\nno\n}\n", "read {\nok\n}\ndelete {\nno\n}\n", 2, "yes", "changed"],
  ["a\nx\nx\nb\n", "a\nz\nx\nb\n", 3, "q", { text: "a\nz\nq\nb\n" }],
  ["a\nx\nx\nb\n", "a\nz\nx\nb\n", 3, "z", { text: "a\nz\nz\nb\n" }],
  ["a\nx\nx\nb\n", "a\nz\nx\nb\n", 2, "q", "changed"],
] as const)(
  "does not take another line of %j with the same text, in %j",
  ([file, current, number, line, expected]) => {
    expect(placeSuggestion(file, current, number, [line])).toEqual(expected);
  },
);
