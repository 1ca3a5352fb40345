import { guard } from "@storekey/client/express";
import express from "express";
import { ordersOf, placeOrder } from "./orders.ts";
import { storekey } from "./storekey.ts";

export const api = express.Router();

api.get("/shops/:shop/orders", guard(storekey, { scopes: ["orders:read"], shop: "shop" }), (_req, res) => {
  res.json(ordersOf(res.locals.caller, res.locals.shop));
});

api.post(
  "/shops/:shop/orders",
  guard(storekey, { scopes: ["orders:write"], shop: "shop" }),
  express.json(),
  (req, res) => {
    const item: unknown = req.body?.item;
    if (typeof item === "string" && item.trim() && item.length <= 200) {
      res.status(201).json(placeOrder(res.locals.caller, res.locals.shop, item));
    } else {
      res.status(400).json({ detail: "Name the item, in at most 200 characters." });
    }
  },
);
