// A released path. New code imports what it points to.
export { renameMethod } from "../manage/rename.ts";
export { renameRepo, finishRenames } from "./change-name.ts";
