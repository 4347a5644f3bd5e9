// A released path. New code imports what it points to.
export {
  type Flash,
  type RequestState as Visit,
  SignInNeeded,
  requestStateOf as visitOf,
  viewerOf,
  requireViewer,
  useRequestState as useVisit,
  renderFor,
} from "./request-state.tsx";
export { identifyViewer as beginVisit } from "../auth/identify.ts";
