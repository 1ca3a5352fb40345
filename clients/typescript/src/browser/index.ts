export { StorekeyRefusedError, StorekeyUnavailableError } from "../errors.js";
export { SessionChangedError, type User } from "./bound-fetch.js";
export { createSession } from "./session.js";
export type { Session, SessionOptions, SessionState, SignedIn, SignInOptions, Workspace } from "./session-types.js";
