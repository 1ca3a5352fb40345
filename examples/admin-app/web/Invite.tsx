import type { Schemas } from "@storekey/client";
import type { SignedIn } from "@storekey/client/browser";
import { useActionState } from "react";
import { Alert } from "./Alert.tsx";
import { call } from "./calls.ts";

export function Invite({ me }: { me: SignedIn }) {
  const [made, invite] = useActionState<{ url?: string; error?: Error }, FormData>((_, form) => {
    const request = { group: me.user.account_id, email: form.get("email"), return_to: location.origin };
    return call<Schemas["NewInvite"]>(me, `${STOREKEY_URL}/tenants/invite`, request).catch((error) => ({ error }));
  }, {});
  return (
    <section aria-label="Team">
      <h2>Team</h2>
      <form action={invite}>
        <label>
          Email <input name="email" type="email" required />
        </label>
        <button type="submit">Invite</button>
      </form>
      <Alert error={made.error} />
      {made.url && (
        <p>
          Their link is <a href={made.url}>{made.url}</a>
        </p>
      )}
    </section>
  );
}
