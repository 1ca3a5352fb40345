@import dev.storekey.adapters.web.console.Views
@import dev.storekey.domain.access.Scope
@param Views.NewToken view
!{String text = view.issued().text().reveal();}
@template.parts.page(title = "Token created", frame = view.frame(), section = "Tokens", body = @`
  <h1>Created: ${view.issued().token().name()}</h1>
  <p class="notice warn" data-shown-once>Copy it now. Storekey keeps only a hash, and cannot show it again.</p>
  <div class="card stack">
    @template.parts.copy(id = "secret", label = "The token", text = text)
    @template.parts.copy(id = "command", label = "Try it", text = "STOREKEY_URL=" + view.server() + " STOREKEY_TOKEN=" + text + " storekey whoami")
    @if(!view.issued().token().grant().scopes().contains(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="muted">This token cannot push live.</p>
    @endif
    <p><a class="button primary" href="/tokens">Done</a></p>
  </div>
`)
