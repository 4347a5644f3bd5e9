// A released path. New code imports what it points to.
export {
  fairnessMigrations as turnMigrations,
  type FairnessTables as TurnTables,
  nextFairJob as nextInTurn,
  noteStart as noteTurn,
} from "./fairness.ts";
