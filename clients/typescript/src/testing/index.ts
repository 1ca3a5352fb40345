import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { createAdmin } from "../admin.js";
import type { Admin } from "../admin-types.js";
import { type Client, createClient } from "../client.js";
import { Transport } from "../transport.js";
import { type AccountOptions, Accounts, type TestAccount, type TestPerson } from "./accounts.js";
import { type RunningServer, runServer } from "./process.js";

export type { AccountOptions, TestAccount, TestCredential, TestMember, TestPerson } from "./accounts.js";

export interface StorekeyOptions {
  /** The installed launcher. By default, `storekey` on the `PATH`. */
  command?: string;
  /** The text of a policy file, which declares your scopes. */
  policy?: string;
  /** Further settings, such as `STOREKEY_ALLOWED_ORIGINS`. None is taken from the environment. */
  settings?: Record<string, string>;
}

export interface TestStorekey extends RunningServer {
  serviceKey: string;
  client: Client;
  admin: Admin;
  createAccount(options?: AccountOptions): Promise<TestAccount>;
  /** Somebody who is in no workspace yet, such as to invite. */
  createPerson(email?: string): Promise<TestPerson>;
}

/** Starts the real server on a free port of loopback, with a folder of its own that `stop` deletes. */
export async function startStorekey(options: StorekeyOptions = {}): Promise<TestStorekey> {
  const { command = "storekey", policy, settings } = options;
  const folder = await mkdtemp(join(tmpdir(), "storekey-"));
  const deleteFolder = () => rm(folder, { recursive: true, force: true });
  const serviceKey = randomBytes(32).toString("hex");
  try {
    if (policy !== undefined) await writeFile(join(folder, "policy.yaml"), policy);
    const server = await runServer(command.includes(sep) ? resolve(command) : command, folder, {
      ...(policy !== undefined && { STOREKEY_POLICY_FILE: "policy.yaml" }),
      // As in production, somebody who is in no workspace is not given one.
      STOREKEY_SELF_SERVE: "false",
      ...settings,
      STOREKEY_SERVICE_KEYS: serviceKey,
    });
    const { url } = server;
    const admin = createAdmin({ url, serviceKey });
    const accounts = new Accounts(new Transport({ url }, 60_000), admin);
    return {
      ...server,
      serviceKey,
      client: createClient({ url }),
      admin,
      createAccount: (account) => accounts.createAccount(account),
      createPerson: (email) => accounts.createPerson(email),
      stop: () => server.stop().then(deleteFolder),
    };
  } catch (error) {
    await deleteFolder();
    throw error;
  }
}
