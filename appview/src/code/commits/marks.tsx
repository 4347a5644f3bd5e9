// A released path. New code imports what it points to.
export {
  type CommitFacts as Marks,
  factsOf as marksOf,
  SignatureBadge,
  CommitBadges as CommitMarks,
} from "./badges.tsx";
