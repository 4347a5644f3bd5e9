import { expect, test } from "vitest";
import { squashMessage } from "../src/pulls/merge.ts";

test("squashing a stack keeps the words of every pull, the merged one's first", () => {
  expect(
    squashMessage([
      { title: "Lower", body: "Why" },
      { title: "Upper", body: "" },
    ]),
  ).toBe("Upper\n\nLower\n\nWhy");
});
