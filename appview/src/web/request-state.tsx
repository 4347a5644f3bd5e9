import type { Response } from "express";
import { createContext, type VNode } from "preact";
import { render } from "preact-render-to-string";
import { useContext } from "preact/hooks";

/** What a form's handler leaves for the next page. */
export interface Flash {
  /** The form's address. */
  action: string;
  notice?: string;
  /** A new secret, which the page shows once for copying. */
  secret?: string;
  error?: string;
  /** What was typed, so that an error loses none of it. */
  values?: Record<string, string>;
  /** The form sets this as it is rendered. It may be gone, with the comment that it answered. */
  hasForm?: boolean;
}

/** What every page knows about its request, without being handed it. A higher layer may add fields. */
export interface RequestState {
  path: string;
  viewer?: Viewer;
  flash?: Flash;
  unread?: number;
}

export class SignInNeeded extends Error {}

const RequestStateContext = createContext<RequestState>({ path: "/" });

export function requestStateOf(response: Response): RequestState {
  return (response.locals.state as RequestState | undefined) ?? { path: "/" };
}

export function viewerOf(response: Response): Viewer | undefined {
  return requestStateOf(response).viewer;
}

/** Sends anyone else to sign in, and then back here. */
export function requireViewer(response: Response): Viewer {
  const viewer = viewerOf(response);
  if (!viewer) throw new SignInNeeded();
  return viewer;
}

export function useRequestState(): RequestState {
  return useContext(RequestStateContext);
}

export function renderFor(response: Response, part: VNode): string {
  return render(
    <RequestStateContext.Provider value={requestStateOf(response)}>
      {part}
    </RequestStateContext.Provider>,
  );
}

/** The person who is signed in. */
export interface Viewer {
  did: string;
  /** Their handle, or else their DID. */
  name: string;
  csrf: string;
}
