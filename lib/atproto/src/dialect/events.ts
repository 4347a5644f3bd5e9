// A released path. New code imports what it points to.
export {
  REF_UPDATE,
  PIPELINE,
  DID_ASSIGN,
  MEMBER_UPDATE,
  COLLABORATOR_UPDATE,
  type RepoAddress,
  type Push,
  type GrantUpdate,
  addressOf,
  readPush,
  readPipeline,
  readCollaboratorUpdate,
} from "../../../forge/src/events/frames.ts";
