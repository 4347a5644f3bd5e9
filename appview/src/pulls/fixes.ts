// A released path. The rule is in `lib/forge`, since the knot reads commits by it too.
export { fixedNumbers } from "@skein/forge/pulls/fixes";
