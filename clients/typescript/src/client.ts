import { StorekeyUnavailableError } from "./errors.js";
import { isMetBy, isText, isTexts, type Need, queryOf, requireWellFormed } from "./need.js";
import { noAnswerIn, notStorekeys, objectIn, problemIn, type Reply, requireSuccess } from "./reply.js";
import { fitsAHeader, type ServerOptions, Transport } from "./transport.js";
import type { Caller, Problem, Schemas } from "./types.js";

export interface Allowed {
  allowed: true;
  caller: Caller;
  /** The `Deprecation` header for your own reply, while the caller's legacy key is being retired. */
  deprecation?: string;
}

/** The request must not go ahead. Answer it with `status`, and `problem` as `application/problem+json`. */
export interface Refused {
  allowed: false;
  status: number;
  code: string;
  problem: Problem;
  /** The `WWW-Authenticate` header for your own reply. */
  challenge?: string;
}

export type Decision = Allowed | Refused;

export interface Client {
  /**
   * Checks a request's whole `Authorization` header. Nothing is cached, so a revoked credential is refused at once.
   *
   * @throws StorekeyUnavailableError if there is no decision
   */
  check(authorization: string | null | undefined, need: Need): Promise<Decision>;

  /** The RFC 9728 document of one of the policy's resources. */
  resourceMetadata(resource: string): Promise<Schemas["ResourceMetadata"]>;
}

/** Twice the longest credential, and well under what the server takes in headers. */
const MAX_HEADER_LENGTH = 16 * 1024;

/** Any other refusal, such as a 404, is about the call and not about the request that is checked. */
const DECISIONS = [400, 401, 403, 413];

const CALLERS_IDS = [
  "actor_id",
  "principal_type",
  "principal_id",
  "account_id",
  "system_account_id",
  "cell_id",
  "tenant_schema",
] as const;

/** Make one, and share it. A check times out after five seconds. */
export function createClient(options: ServerOptions): Client {
  const transport = new Transport(options, 5000);
  return {
    async check(authorization, need) {
      requireWellFormed(need);
      const target = `/api/v1/check?${queryOf(need)}`;
      if (!authorization?.trim()) {
        // Only the server can say where a token for a resource is to be had.
        if (need.resource) return refusalIn(await transport.send(target));
        return unauthorized("authentication_required", 'Send a credential, as "Authorization: Bearer ...".', "");
      }
      if (authorization.length > MAX_HEADER_LENGTH || !fitsAHeader(authorization)) {
        const detail = "The credential is too long, or has a character that no credential has.";
        return unauthorized("invalid_credential", detail, ', error="invalid_token"');
      }
      const reply = await transport.send(target, { headers: { Authorization: authorization } });
      return reply.status === 200 ? admissionIn(reply, need) : refusalIn(reply);
    },

    async resourceMetadata(resource) {
      const reply = await transport.send(`/.well-known/oauth-protected-resource?${new URLSearchParams({ resource })}`);
      return objectIn(requireSuccess(reply), ["resource", "authorization_servers"]);
    },
  };
}

function admissionIn(reply: Reply, need: Need): Allowed {
  const caller = objectIn<Caller>(reply, []);
  if (!CALLERS_IDS.every((name) => isText(caller[name])) || !isTexts(caller.scopes) || !isTexts(caller.shops)) {
    throw notStorekeys("it does not describe a caller");
  }
  if (!isMetBy(need, caller)) {
    throw new StorekeyUnavailableError("the reply is to another check; see that no proxy caches it or drops its query");
  }
  const deprecation = reply.headers.get("Deprecation");
  return { allowed: true, caller, ...(deprecation && { deprecation }) };
}

function refusalIn(reply: Reply): Refused {
  const problem = problemIn(reply);
  if (!DECISIONS.includes(problem.status)) throw noAnswerIn(problem);
  return refused(problem, reply.headers.get("WWW-Authenticate"));
}

function unauthorized(code: string, detail: string, error: string): Refused {
  return refused({ status: 401, title: "Unauthorized", code, detail }, `Bearer realm="storekey"${error}`);
}

function refused(problem: Problem, challenge: string | null): Refused {
  return { allowed: false, status: problem.status, code: problem.code, problem, ...(challenge && { challenge }) };
}
