import type { SignedIn } from "@storekey/client/browser";
import { useActionState, useCallback } from "react";
import type { Order } from "../server/orders.ts";
import { Alert } from "./Alert.tsx";
import { call, useLoaded } from "./calls.ts";

export function Orders({ me, shop }: { me: SignedIn; shop: string }) {
  const path = `/api/shops/${encodeURIComponent(shop)}/orders`;
  const loaded = useLoaded(useCallback(() => call<Order[]>(me, path), [me, path]));
  const [placed, place] = useActionState<{ orders?: Order[]; error?: Error }, FormData>(async (before, form) => {
    try {
      await call(me, path, { item: form.get("item") });
      return { orders: await call<Order[]>(me, path) };
    } catch (error) {
      return { ...before, error: error as Error };
    }
  }, {});
  return (
    <section aria-label={shop}>
      <h2>{shop}</h2>
      <form action={place}>
        <label>
          Item <input name="item" required />
        </label>
        <button type="submit">Place an order</button>
      </form>
      <Alert error={placed.error ?? loaded.error} />
      <ul>
        {(placed.orders ?? loaded.value)?.map(({ id, item, placedBy }) => (
          <li key={id}>
            {item}, ordered by {placedBy}
          </li>
        ))}
      </ul>
    </section>
  );
}
