import { StorekeyRefusedError, StorekeyUnavailableError } from "./errors.js";
import type { Problem } from "./types.js";

/** What came back from Storekey's address, whoever sent it. */
export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

const TIMED_OUT = 408;
const TOO_MANY_REQUESTS = 429;

/** The reply's JSON object, which must have these fields. No error quotes the reply. */
export function objectIn<T>(reply: Reply, required: readonly string[]): T {
  const json = parsed(reply.text);
  if (typeof json !== "object" || json === null || Array.isArray(json)) throw notStorekeys("it is not a JSON object");
  const missing = required.find((name) => !(name in json));
  if (missing) throw notStorekeys(`it has no ${missing}`);
  return json as T;
}

/** Throws unless this is Storekey's own refusal, for a cause that waiting would not cure. */
export function problemIn(reply: Reply): Problem {
  if (!reply.headers.get("Content-Type")?.startsWith("application/problem+json")) throw fromAnotherServer(reply);
  const problem = objectIn<Problem>(reply, []);
  if (problem.status !== reply.status || typeof problem.code !== "string" || typeof problem.detail !== "string") {
    throw fromAnotherServer(reply);
  }
  if (reply.status < 400 || reply.status >= 500 || reply.status === TIMED_OUT || reply.status === TOO_MANY_REQUESTS) {
    throw noAnswerIn(problem);
  }
  return problem;
}

export function requireSuccess(reply: Reply): Reply {
  if (reply.status < 200 || reply.status > 299) throw new StorekeyRefusedError(problemIn(reply));
  return reply;
}

/** Any server may answer 200, so only a 204 shows that it was done. */
export function requireNoContent(reply: Reply): void {
  if (requireSuccess(reply).status !== 204) throw fromAnotherServer(reply);
}

export function fromAnotherServer(reply: Reply): StorekeyUnavailableError {
  return new StorekeyUnavailableError(`something else answered ${reply.status} at its address`);
}

export function noAnswerIn(problem: Problem): StorekeyUnavailableError {
  return new StorekeyUnavailableError(`it answered ${problem.status} ${problem.code.replace(/\W/g, "?")}`);
}

export function notStorekeys(why: string): StorekeyUnavailableError {
  return new StorekeyUnavailableError(`the reply is not Storekey's, since ${why}`);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
