@import dev.storekey.adapters.web.console.login.LoginViews
@param LoginViews.SignedOut view
@template.parts.page(title = "Signed out", body = @`
  <h1>You are signed out</h1>
  <a class="button primary" href="${view.provider().toString()}" data-follow>Sign out of your identity provider too</a>
`)
