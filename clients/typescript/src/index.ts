export { type AdminOptions, createAdmin } from "./admin.js";
export type { Admin } from "./admin-types.js";
export { type Allowed, type Client, createClient, type Decision, type Refused } from "./client.js";
export { StorekeyRefusedError, StorekeyUnavailableError } from "./errors.js";
export type { components, operations, paths } from "./generated/api.js";
export type { Need } from "./need.js";
export type { ServerOptions } from "./transport.js";
export type { Caller, Problem, Schemas } from "./types.js";
export { createWebhooks, InvalidWebhookError, type WebhookEvent, type Webhooks } from "./webhooks.js";
