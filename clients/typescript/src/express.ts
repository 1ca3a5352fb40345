import type { NextFunction, Request, Response } from "express";
import type { Client } from "./client.js";
import { type Checked, judgeOf, type RouteNeed } from "./guard.js";

export type { Checked, RouteNeed };

/**
 * Lets a request go on only if its credential meets the need. The handler finds `caller` and `shop` in `res.locals`.
 *
 * @example
 * app.get("/shops/:shop/orders", guard(client, { scopes: ["orders:read"], shop: "shop" }), listOrders);
 */
export function guard<const N extends RouteNeed<Request>>(
  client: Client,
  need: N,
): (request: unknown, response: Response<unknown, Checked<N>>, next: NextFunction) => void {
  const judge = judgeOf<Request>(client, need, {
    authorization: (request) => request.headers.authorization,
    parameter: (request, name) => request.params[name],
    hint: "A nested router needs express.Router({ mergeParams: true }).",
  });
  // The request's type is left open, so that Express works out the handler's from its path.
  return (request, response, next) => {
    judge(request as Request)
      .then((verdict) => {
        response.set(verdict.headers);
        if (verdict.problem) {
          response.status(verdict.problem.status).end(JSON.stringify(verdict.problem));
        } else {
          Object.assign(response.locals, verdict.checked);
          next();
        }
      })
      // Express takes an error's `status` for the reply's, and this is the server's fault whatever that says.
      .catch((cause: Error) => next(new Error(cause.message, { cause })));
  };
}
