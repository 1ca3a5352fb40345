import { Alert } from "./Alert.tsx";
import { SignIn } from "./SignIn.tsx";
import { useSession } from "./session.ts";
import { Workspace } from "./Workspace.tsx";

export function App() {
  const state = useSession();
  if (state.status === "loading" && !state.error) return <p>Loading…</p>;
  // The key drops all that was shown or typed when the workspace changes, in any tab.
  return (
    <main>
      <Alert error={state.error} />
      {state.status === "signed-in" ? <Workspace key={state.user.id + state.user.account_id} me={state} /> : <SignIn />}
    </main>
  );
}
