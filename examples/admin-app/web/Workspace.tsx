import type { Schemas } from "@storekey/client";
import type { SignedIn } from "@storekey/client/browser";
import { useCallback, useState } from "react";
import { Alert } from "./Alert.tsx";
import { call, useLoaded } from "./calls.ts";
import { Invite } from "./Invite.tsx";
import { Orders } from "./Orders.tsx";
import { session } from "./session.ts";

export function Workspace({ me }: { me: SignedIn }) {
  const [error, setError] = useState<Error>();
  const workspaces = useLoaded(session.workspaces);
  const shops = useLoaded(
    useCallback(() => call<Schemas["ShopList"]>(me, `${STOREKEY_URL}/api/v1/storefront/shops`), [me]),
  );
  return (
    <>
      <header>
        <h1>Orders admin</h1>
        <select
          aria-label="Workspace"
          value={me.user.account_id}
          onChange={(event) => session.switchTo(event.target.value).catch(setError)}
        >
          {workspaces.value?.map(({ group, display_name }) => (
            <option key={group} value={group}>
              {display_name}
            </option>
          ))}
        </select>
        <span>{me.user.email}</span>
        <button type="button" onClick={() => session.signOut().catch(setError)}>
          Sign out
        </button>
      </header>
      <Alert error={error ?? workspaces.error ?? shops.error} />
      {shops.value?.shops.map(({ domain }) => (
        <Orders key={domain} me={me} shop={domain} />
      ))}
      <Invite me={me} />
    </>
  );
}
