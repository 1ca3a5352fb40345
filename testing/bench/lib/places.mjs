// Where a run keeps things.
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url)).replace(/\/$/, "");

/** What outlasts a run: Keycloak, the seeded store, results and logs. */
export const kept = `${root}/testing/bench/target`;
mkdirSync(`${kept}/logs`, { recursive: true });

/** The stores under load. Not in /tmp, which may be memory, where a synced commit costs nothing. */
export const scratch = mkdtempSync("/var/tmp/storekey-bench-");
chmodSync(scratch, 0o711); // PostgreSQL may run as another user.
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
