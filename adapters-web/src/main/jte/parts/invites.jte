@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.TeamViews
@import dev.storekey.adapters.web.http.input.Paging
@param TeamViews.Team view
<section class="card stack tight">
  <h2>Open invites</h2>
  <ul class="rows">
    @for(var invite : view.invites().items())
      <li>
        <span class="grow">${TeamViews.whomOf(invite)}</span>
        <form method="post" action="/team">
          <input type="hidden" name="account" value="${view.layout().account()}">
          <input type="hidden" name="invite" value="${invite.id()}">
          <button class="danger" name="do" value="withdraw">Withdraw</button>
        </form>
        <span class="muted small wide">By ${view.inviters().of(invite.inviter().user())} · Used ${invite.uses().size()} of ${invite.terms().maxUses()} · Expires @template.parts.time(invite.expiresAt())</span>
      </li>
    @else
      <li class="muted">None.</li>
    @endfor
  </ul>
  @if(view.invites().next() != null)
    <p><a class="button" href="${Links.to("/team", "invites", Paging.cursorAfter(view.invites()))}">More invites</a></p>
  @endif
</section>
