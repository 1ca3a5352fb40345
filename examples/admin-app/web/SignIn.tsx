import { session } from "./session.ts";

export function SignIn() {
  return (
    <>
      <header>
        <h1>Orders admin</h1>
      </header>
      <p>You are signed out.</p>
      <form action={(form) => session.signIn({ email: String(form.get("email")) })}>
        <label>
          Work email, if your company has its own sign-in <input name="email" type="email" />
        </label>
        <button type="submit">Sign in</button>
      </form>
    </>
  );
}
