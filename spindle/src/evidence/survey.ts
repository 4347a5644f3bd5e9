// A released path. New code imports what it points to.
export {
  type Fingerprints as Survey,
  fingerprintCheckout as surveyCheckout,
} from "./fingerprints.ts";
