import type { Caller } from "@storekey/client";

export interface Order {
  id: number;
  item: string;
  placedBy: string;
}

const MAX_PER_SHOP = 100;

// Stands in for your database. A domain can pass to another merchant, so the key has the workspace too.
const orders = new Map<string, Order[]>();
let lastId = 0;

function keyOf(caller: Caller, shop: string): string {
  return `${caller.system_account_id} ${shop}`;
}

export function ordersOf(caller: Caller, shop: string): Order[] {
  return orders.get(keyOf(caller, shop)) ?? [];
}

export function placeOrder(caller: Caller, shop: string, item: string): Order {
  const order = { id: ++lastId, item, placedBy: caller.actor_display ?? caller.actor_id };
  orders.set(keyOf(caller, shop), [order, ...ordersOf(caller, shop)].slice(0, MAX_PER_SHOP));
  return order;
}
