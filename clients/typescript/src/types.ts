import type { components } from "./generated/api.js";

/** Every request and reply of the API, by its name in the OpenAPI document. */
export type Schemas = components["schemas"];

/** Who sent a request, and what they may do now. It holds no credential. */
export type Caller = Schemas["Context"];

/** A refusal, as RFC 9457 has it. `code` is for programs, and `detail` for people. */
export type Problem = Schemas["Problem"];
