@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.TeamViews
@import dev.storekey.adapters.web.http.input.Paging
@param TeamViews.Team view
<div class="stack">
  <form class="card stack" method="post" action="/team">
    <h2>Invite somebody</h2>
    <input type="hidden" name="account" value="${view.layout().account()}">
    <label>Their email, to bind it to them <input type="email" name="email"></label>
    <label>Role
      <select name="role">
        @for(var role : view.rolesToGive())
          <option selected="${role.name().equals("MEMBER")}">${role.name()}</option>
        @endfor
      </select>
    </label>
    <label>Uses <input type="number" name="max_uses" value="1" min="1" max="100" required></label>
    <button class="primary" name="do" value="invite">Create invite</button>
  </form>
  <section class="card stack tight">
    <h2>Open invites</h2>
    <ul class="rows">
      @for(var invite : view.invites().items())
        <li>
          <span>${TeamViews.whomOf(invite)}</span>
          <form method="post" action="/team">
            <input type="hidden" name="account" value="${view.layout().account()}">
            <input type="hidden" name="invite" value="${invite.id()}">
            <button class="danger" name="do" value="withdraw">Withdraw</button>
          </form>
          <span class="muted small wide">Used ${invite.uses().size()} of ${invite.terms().maxUses()} · Expires @template.parts.time(invite.expiresAt())</span>
        </li>
      @else
        <li class="muted">None.</li>
      @endfor
    </ul>
    @if(view.invites().next() != null)
      <p><a class="button" href="${Links.to("/team", "invites", Paging.cursorAfter(view.invites()))}">More invites</a></p>
    @endif
  </section>
</div>
