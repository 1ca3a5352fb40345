@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Team view
<section class="card stack tight">
  <h2>${view.viewer().isOwner() ? "Open invites" : "Your open invites"}</h2>
  <ul class="rows">
    @for(var listed : view.invites().items())
      !{var invite = listed.invite();}
      <li>
        <span class="grow">${TeamViews.whomOf(invite)}</span>
        <form method="post" action="/team">
          <input type="hidden" name="account" value="${view.layout().account()}">
          <input type="hidden" name="invite" value="${invite.id()}">
          <button class="danger" name="do" value="withdraw">Withdraw</button>
        </form>
        <span class="muted small wide">By ${invite.invitedBy().map(view.inviters()::of).orElse("your platform")} · Used ${invite.uses().size()} of ${invite.terms().maxUses()} · Expires @template.parts.time(invite.expiresAt())</span>
        @if(!view.choices().words().has(invite.terms().role()))
          <p class="notice warn small wide">Its role has been deleted, so it will never work. Withdraw it, and make another.</p>
        @elseif(!listed.usable())
          <p class="notice warn small wide">On hold: its inviter may not give this at present, by their own rights or the workspace's rules. It works again if they may.</p>
        @endif
      </li>
    @else
      <li class="muted">None.</li>
    @endfor
  </ul>
  @template.parts.more(path = "/team", list = view.invites(), parameter = "invites", label = "More invites")
</section>
