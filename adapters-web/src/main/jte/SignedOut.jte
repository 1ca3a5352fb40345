@import dev.storekey.adapters.web.console.Views
@param Views.SignedOut view
@template.parts.page(title = "Signed out", body = @`
  <h1>You are signed out</h1>
  <a class="button primary" href="${view.provider().toString()}" data-follow>Sign out of your identity provider too</a>
`)
