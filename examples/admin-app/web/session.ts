import { createSession } from "@storekey/client/browser";
import { useSyncExternalStore } from "react";

export const session = createSession({ url: STOREKEY_URL, origins: [location.origin] });
export const useSession = () => useSyncExternalStore(session.subscribe, session.getState);
