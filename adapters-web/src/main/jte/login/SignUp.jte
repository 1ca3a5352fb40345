@import dev.storekey.adapters.web.console.login.LoginViews
@import dev.storekey.adapters.web.console.page.Links
@param LoginViews.SignUp view
@template.parts.page(title = "Sign up", body = @`
  <h1>Sign up</h1>
  <p class="muted">Sign-ups are full for now, ${view.isInvited() ? "but your invite gets you a place." : "unless you have an invite code."}</p>
  @template.parts.problem(problem = view.problem())
  <form class="stack" method="post" action="/signup">
    <input type="hidden" name="next" value="${view.next()}">
    <label>Email that you will sign up with <input name="email" value="${view.email()}" inputmode="email" autocomplete="email" autocapitalize="none" required autofocus></label>
    @if(!view.isInvited())
      <label>Invite code <input name="code" autocomplete="off" autocapitalize="none" required></label>
    @endif
    <button class="primary">Hold my place</button>
  </form>
  <p class="center small"><a href="${Links.to("/", "next", view.next())}">Sign in instead</a></p>
`)
