import type { Problem } from "./types.js";

/**
 * Storekey gave no answer: it is down or slow, or something else replied in its place. This says
 * nothing about the credential, so answer 503, and neither let the caller in nor sign them out.
 */
export class StorekeyUnavailableError extends Error {
  override readonly name = "StorekeyUnavailableError";

  constructor(why: string, options?: ErrorOptions) {
    super(`Storekey is unavailable: ${why}.`, options);
  }
}

/** Storekey refused a call, for a cause that waiting would not cure. */
export class StorekeyRefusedError extends Error {
  override readonly name = "StorekeyRefusedError";
  readonly status: number;
  readonly code: string;
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(`${problem.detail} (${problem.status} ${problem.code})`);
    this.status = problem.status;
    this.code = problem.code;
    this.problem = problem;
  }
}
