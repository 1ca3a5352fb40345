import type { Context, MiddlewareHandler } from "hono";
import type { Client } from "./client.js";
import { type Checked, judgeOf, type RouteNeed } from "./guard.js";

export type { Checked, RouteNeed };

/**
 * Lets a request go on only if its credential meets the need. The handler finds `caller` and `shop` in `c.var`.
 *
 * @example
 * app.get("/shops/:shop/orders", guard(client, { scopes: ["orders:read"], shop: "shop" }), listOrders);
 */
export function guard<const N extends RouteNeed<Context>>(
  client: Client,
  need: N,
): MiddlewareHandler<{ Variables: Checked<N> }> {
  const judge = judgeOf<Context>(client, need, {
    authorization: (context) => context.req.header("Authorization"),
    parameter: (context, name) => context.req.param(name),
    hint: "The path that the guard is mounted at must name it.",
  });
  return async (context: Context, next) => {
    const verdict = await judge(context);
    const { problem, headers } = verdict;
    if (problem) return context.body(JSON.stringify(problem), problem.status as 400, headers);
    for (const [name, value] of Object.entries(verdict.checked)) context.set(name, value);
    await next();
    for (const [name, value] of Object.entries(headers)) context.header(name, value);
    return undefined;
  };
}
