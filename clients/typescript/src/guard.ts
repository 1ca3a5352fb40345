// What the guards of the frameworks have in common.
import type { Client } from "./client.js";
import { StorekeyRefusedError, StorekeyUnavailableError } from "./errors.js";
import { domainOf, isText, type Need, requireWellFormed } from "./need.js";
import type { Caller, Problem } from "./types.js";

/** A route's need. Its `shop` is the name of a route parameter, or a function that finds the shop in the request. */
export type RouteNeed<Request> = Need<string | ((request: Request) => unknown)>;

/** What a guarded handler is given. `shop` is the one that was checked, in lower case. */
export type Checked<N> = N extends { shop: string | ((request: never) => unknown) }
  ? { caller: Caller; shop: string }
  : { caller: Caller };

/** `headers` belong on the reply, whoever makes it. */
type Verdict = { headers: Record<string, string> } & (
  | { problem: Problem }
  | { problem?: never; checked: { caller: Caller; shop?: string } }
);

interface Framework<Request> {
  authorization(request: Request): string | undefined;
  parameter(request: Request, name: string): unknown;
  /** Why a route might lack a parameter that its address has. */
  hint: string;
}

const PROBLEM_JSON = { "Content-Type": "application/problem+json" };

const OUTAGE: Problem = {
  status: 503,
  title: "Service Unavailable",
  code: "storekey_unavailable",
  detail: "Your credential could not be checked. Try again shortly.",
};

/** A mistake in the need is thrown as the route is defined, or else at its first request. It never lets one in. */
export function judgeOf<Request>(
  client: Client,
  need: RouteNeed<Request>,
  framework: Framework<Request>,
): (request: Request) => Promise<Verdict> {
  requireWellFormed(need, (shop) => isText(shop) || typeof shop === "function");

  function needOf(request: Request): Need {
    if (need.shop === undefined) return need as Need;
    const isNamed = typeof need.shop === "string";
    const shop = typeof need.shop === "string" ? framework.parameter(request, need.shop) : need.shop(request);
    if (isText(shop)) return { ...need, shop };
    throw new TypeError(
      isNamed
        ? `The route has no parameter "${need.shop}", so its shop cannot be checked. ${framework.hint}`
        : "The guard's function gave no shop, so none can be checked.",
    );
  }

  return async (request) => {
    const asked = needOf(request);
    try {
      return await verdictOn(client, framework.authorization(request), asked);
    } catch (error) {
      if (!(error instanceof StorekeyUnavailableError)) throw error;
      console.error(error.message);
      return { problem: OUTAGE, headers: PROBLEM_JSON };
    }
  };
}

export function checkedBy(need: Need, caller: Caller): { caller: Caller; shop?: string } {
  return need.shop === undefined ? { caller } : { caller, shop: domainOf(need.shop) };
}

async function verdictOn(client: Client, authorization: string | undefined, need: Need): Promise<Verdict> {
  const decision = await client.check(authorization, need);
  if (decision.allowed) {
    const { caller, deprecation } = decision;
    return { checked: checkedBy(need, caller), headers: deprecation ? { Deprecation: deprecation } : {} };
  }
  const { problem, challenge } = decision;
  // A scope or a resource that the policy lacks is the route's fault, and not the caller's.
  if (problem.status === 400 && problem.field !== "shop") throw new StorekeyRefusedError(problem);
  return { problem, headers: { ...PROBLEM_JSON, ...(challenge && { "WWW-Authenticate": challenge }) } };
}
