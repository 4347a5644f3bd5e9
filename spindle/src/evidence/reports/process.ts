// A released path. New code imports what it points to.
export { type TestStatus as ProcessStatus } from "@skein/forge/ci/test-status";
export {
  type ReportedTest as Reported,
  type ReportParser,
  MAX_READ_MESSAGE_CHARS,
  MAX_TOKEN_CHARS,
  TOKEN_TOO_LONG,
  asDuration,
  asMessage,
} from "./reported-test.ts";
