@import dev.storekey.adapters.web.console.login.LoginViews
@param LoginViews.SignUpPass view
@template.parts.page(title = "Sign up", body = @`
  <h1>Your place is held</h1>
  <p>Sign up as <strong>${view.email().value()}</strong> within an hour.</p>
  @for(String provider : view.options().providers())
    <a class="button" href="${view.options().signOnLink(provider, view.next())}">Continue with ${provider}</a>
  @endfor
  <a class="button primary" href="${view.options().signOnLink(null, view.next())}">Continue to sign up</a>
`)
