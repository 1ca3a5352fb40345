@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.adapters.web.console.token.TokenViews
@import dev.storekey.domain.access.Scope
@param TokenViews.NewToken view
!{String list = Links.to(view.issued().token());}
!{String text = view.issued().text().reveal();}
@template.parts.page(title = view.overlap() == null ? "Token created" : "Token rotated", layout = view.layout(), section = Section.TOKENS, body = @`
  <h1>${view.overlap() == null ? "Created" : "Rotated"}: ${view.issued().token().name()}</h1>
  <p class="notice warn" data-shown-once="${list}">Copy it now. Storekey keeps only a hash, and cannot show it again.</p>
  <div class="card stack">
    <p>It allows ${GrantChoices.summaryOf(view.issued().token().grant())}.</p>
    @if(view.overlap() != null && view.overlap().isZero())
      <p>The old token has stopped.</p>
    @elseif(view.overlap() != null)
      <p>The old token stops on @template.parts.time(view.issued().token().createdAt().plus(view.overlap())) at the latest.</p>
    @endif
    @template.parts.copy(id = "secret", label = view.overlap() == null ? "The token" : "The new token", text = text)
    @template.parts.copy(id = "command", label = "Try it", text = "STOREKEY_URL=" + view.server() + " STOREKEY_TOKEN=" + text + " storekey whoami")
    @if(!view.issued().token().grant().scopes().contains(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="muted">This token cannot push live.</p>
    @endif
    <p><a class="button primary" href="${list}">Done</a></p>
  </div>
`)
