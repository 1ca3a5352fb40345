@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param OperatorViews.AccountInvites view
!{String here = Links.to("/operator/invites", "id", view.account().id().value());}
@template.parts.page(title = "Invites of " + view.account().id().value(), layout = view.layout(), section = Section.WORKSPACES, body = @`
  @template.parts.accountHead(account = view.account(), tab = "invites")
  <section class="card stack tight" aria-label="Open invites">
    <ul class="rows">
      @for(var invite : view.invites().items())
        <li>
          <span class="grow">${TeamViews.whomOf(invite)}</span>
          <span class="muted small wide">Expires @template.parts.time(invite.expiresAt())</span>
        </li>
      @else
        <li class="muted">It has no open invite.</li>
      @endfor
    </ul>
    @template.parts.more(path = here, list = view.invites())
  </section>
`)
