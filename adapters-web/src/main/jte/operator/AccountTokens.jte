@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.domain.token.TokenStatus
@param OperatorViews.AccountTokens view
!{String here = Links.to("/operator/tokens", "id", view.account().id().value());}
@template.parts.page(title = "Tokens of " + view.account().id().value(), layout = view.layout(), section = Section.WORKSPACES, body = @`
  @template.parts.accountHead(account = view.account(), tab = "tokens")
  <section class="card stack tight" aria-label="Tokens">
    <ul class="rows">
      @for(var listed : view.tokens().items())
        !{var token = listed.token();}
        <li>
          <span><strong>${token.name()}</strong> <span class="badge ${listed.status() == TokenStatus.ACTIVE ? "good" : ""}">${listed.status().code()}</span> <span class="muted small">${view.holders().serviceOf(token)}</span></span>
          <span class="small wide">${GrantChoices.summaryOf(listed.allowsNow())}</span>
          <span class="muted small wide">
            <code>${token.id().value()}</code> · By <a href="${Links.to("/operator/people", "q", token.holder().user().value())}">${view.holders().creatorOf(token)}</a> ·
            @template.parts.lastUse(token.lastUsedAt())
            · Expires @template.parts.time(token.endsAt())
          </span>
        </li>
      @else
        <li class="muted">It has no token.</li>
      @endfor
    </ul>
    @template.parts.more(path = here, list = view.tokens())
  </section>
`)
