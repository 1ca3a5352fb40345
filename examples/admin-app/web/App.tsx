import { Alert } from "./Alert.tsx";
import { SignIn } from "./SignIn.tsx";
import { session, useSession } from "./session.ts";
import { Workspace } from "./Workspace.tsx";

export function App() {
  const state = useSession();
  return (
    <main>
      <Alert error={state.error} />
      {state.error && (
        <button type="button" onClick={() => session.signIn()}>
          Choose another workspace
        </button>
      )}
      {state.status === "loading" && !state.error && <p>Loading…</p>}
      {state.status === "signed-out" && <SignIn />}
      {/* The key drops all that was shown or typed when the workspace changes, in any tab. */}
      {state.status === "signed-in" && <Workspace key={state.user.id + state.user.system_account_id} me={state} />}
    </main>
  );
}
