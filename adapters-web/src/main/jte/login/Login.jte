@import dev.storekey.adapters.web.console.login.LoginViews
@import dev.storekey.adapters.web.console.page.Links
@param LoginViews.Login view
@template.parts.page(title = "Sign in", body = @`
  @if(view.asksForCode())
    <h1>One more step</h1>
    @if(view.asksAgain())
      @template.parts.problem(problem = view.problem())
    @endif
    <form class="stack" method="post" action="${view.action()}">
      <input type="hidden" name="next" value="${view.next()}">
      <input type="hidden" name="email" value="${view.email()}">
      <input type="hidden" name="shop" value="${view.shop()}">
      <input type="hidden" name="state" value="${view.problem().extension("state")}">
      @if(view.asksForNewPassword())
        <label>Choose a new password <input type="password" name="answer" autocomplete="new-password" required autofocus></label>
      @else
        <label>Verification code <input name="answer" autocomplete="one-time-code" required autofocus></label>
        <p class="muted small">It is in your authenticator app, or was sent to your phone or email.</p>
      @endif
      <button class="primary">Continue</button>
    </form>
    <p class="center small"><a href="${view.options().signOnLink(null, view.next())}">Use the identity provider's page instead</a></p>
  @else
    <h1>${view.isForStore() ? "Sign in to your shop" : "Sign in"}</h1>
    @template.parts.problem(problem = view.problem())
    @if(view.refusesThePerson())
      <form class="stack" method="post" action="/logout/provider">
        <button name="next" value="${view.next()}">Sign in as somebody else</button>
      </form>
    @elseif(view.problem() == null && view.next().startsWith(Links.INVITE))
      <p class="notice good">You have been invited to a workspace. Sign in to see the invite.</p>
    @endif
    @if(view.needsProvidersPage())
      <a class="button primary" href="${view.options().signOnLink(null, view.next())}">Go to the identity provider's page</a>
      <p class="divider">or</p>
    @elseif(!view.isForStore())
      @for(String provider : view.options().providers())
        <a class="button" href="${view.options().signOnLink(provider, view.next())}">Continue with ${provider}</a>
      @else
        <a class="button" href="${view.options().signOnLink(null, view.next())}">Continue with single sign-on</a>
      @endfor
      @if(view.options().passwords())
        <p class="divider">or</p>
      @endif
    @endif
    @if(view.options().passwords())
      <form class="stack" method="post" action="${view.action()}">
        <input type="hidden" name="next" value="${view.next()}">
        <label>Email <input name="email" value="${view.email()}" inputmode="email" autocomplete="username" autocapitalize="none" required></label>
        <label>Password <input type="password" name="password" autocomplete="current-password" required></label>
        @if(view.isForStore())
          <label>Shop's domain, if you have several <input name="shop" value="${view.shop()}" autocapitalize="none"></label>
        @endif
        <button class="primary">Sign in</button>
      </form>
    @elseif(view.isForStore())
      <p class="muted">This server takes no passwords, so there is no sign-in to one shop.</p>
    @endif
    @if(view.options().workEmail() && !view.isForStore())
      <p class="divider">or through your company</p>
      <form class="inline" method="post" action="/login/work">
        <input type="hidden" name="next" value="${view.next()}">
        <label>Work email <input type="email" name="email" value="${view.email()}" autocomplete="email" required></label>
        <button>Next</button>
      </form>
    @endif
    @if(view.options().signUp() && !view.isForStore())
      <p class="center">New here? <a href="${Links.to("/signup", "next", view.next())}">Sign up</a></p>
    @endif
    @if(view.isForStore())
      <p class="center small"><a href="/">Go to the full console</a></p>
    @elseif(view.to().app() == null)
      <p class="center small"><a href="${Links.to("/login/key", "next", view.next())}">Use an API key instead</a></p>
    @endif
  @endif
  @template.parts.backToApp(to = view.to())
`)
