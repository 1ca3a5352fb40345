import { Webhook, WebhookVerificationError } from "standardwebhooks";

/** An audit event. */
export interface WebhookEvent {
  /** The same in each repeat of the event, so that repeats can be skipped. */
  id: string;
  /** Such as `member.removed`. */
  type: string;
  timestamp: string;
  data: {
    account_id: string;
    /** No other workspace ever has it, so key your data on it. */
    system_account_id?: string;
    seq: number;
    actor_id: string | null;
    source: string;
    target: string;
    client_id?: string;
    on_behalf_of?: string;
  };
}

/** A delivery is not from Storekey, was changed, or is over five minutes old. Answer it with 400. */
export class InvalidWebhookError extends Error {
  override readonly name = "InvalidWebhookError";
}

export interface Webhooks {
  /**
   * The event in a delivery, whose body must be exactly as it was received.
   *
   * @throws InvalidWebhookError unless the delivery is genuine and recent
   */
  verify(body: string | Uint8Array, headers: Headers | Record<string, string | string[] | undefined>): WebhookEvent;
}

/** Accepts deliveries that are signed with any of these secrets, as they are in `STOREKEY_WEBHOOK_SECRETS`. */
export function createWebhooks(...secrets: [string, ...string[]]): Webhooks {
  if (secrets.length === 0) throw new TypeError("Give at least one secret.");
  const verifiers = secrets.map((secret) => new Webhook(secret));
  return {
    verify(body, headers) {
      if (typeof body !== "string" && !ArrayBuffer.isView(body)) {
        throw new TypeError(
          "A webhook's body must be its text or bytes. In Express, use express.raw({ type: '*/*' }).",
        );
      }
      const sent = new Headers(headers as HeadersInit);
      let why = "";
      for (const verifier of verifiers) {
        try {
          const payload = verifier.verify(body, Object.fromEntries(sent)) as Omit<WebhookEvent, "id">;
          return { ...payload, id: String(sent.get("webhook-id")) };
        } catch (error) {
          if (!(error instanceof WebhookVerificationError)) throw error;
          why = error.message;
        }
      }
      throw new InvalidWebhookError(`The webhook is not valid: ${why}.`);
    },
  };
}
