import { createClient } from "@storekey/client";

export const url = process.env.STOREKEY_URL ?? "http://127.0.0.1:8080";
export const storekey = createClient({ url });
