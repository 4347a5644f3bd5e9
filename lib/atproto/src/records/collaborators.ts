// A released path. New code imports what it points to.
export {
  COLLABORATOR_COLLECTION,
  type CollaboratorTables,
  collaboratorMigrations,
  collaboratorIndexer,
  listMaintainers,
  updateCollaborator,
  setKnotCollaborators,
} from "../../../forge/src/access/collaborators.ts";
