// A released path. New code imports what it points to.
export {
  createRecordTable,
  tableIndexer,
  sourceUri as recordUri,
  pastTime,
} from "../records/table.ts";
