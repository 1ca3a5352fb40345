@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.SessionWords
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Removal view
!{var impact = view.impact();}
@template.parts.page(title = view.isLeaving() ? "Leave" : "Remove a member", layout = view.layout(), section = Section.MEMBERS, body = @`
  <h1>${view.isLeaving() ? "Leave" : "Remove " + TeamViews.nameOf(impact.member()) + " from"} this workspace?</h1>
  <p class="notice warn">These stop at once, and ${view.isLeaving() ? "joining" : "inviting them"} again does not bring them back.</p>
  <form class="card stack" method="post" action="/team">
    <ul class="rows">
      @for(var session : impact.sessions().first())
        <li><span><span class="badge">session</span> ${SessionWords.deviceOf(session)}</span> <span class="muted small">Since @template.parts.time(session.startedAt())</span></li>
      @endfor
      @template.parts.andMore(list = impact.sessions(), what = "sessions")
      @for(var token : impact.tokens().first())
        <li><span><span class="badge">token</span> ${token.name()}</span> <span class="muted small">@template.parts.lastUse(token.lastUsedAt())</span></li>
      @endfor
      @template.parts.andMore(list = impact.tokens(), what = "tokens")
      @for(var trust : impact.trusts().first())
        <li><span><span class="badge">CI trust</span> ${trust.name()}</span> <span class="muted small">Unless another owner <a href="/trusts">adopts it</a></span></li>
      @endfor
      @template.parts.andMore(list = impact.trusts(), what = "CI trusts")
      @if(impact.holdsScimToken())
        <li><span><span class="badge">SCIM token</span> Your identity provider can then only remove people</span> <span class="muted small">Until another owner <a href="/team/sso">replaces it</a></span></li>
      @endif
      @for(var invite : impact.invites().first())
        <li><span><span class="badge">invite</span> ${TeamViews.whomOf(invite)}</span></li>
      @endfor
      @template.parts.andMore(list = impact.invites(), what = "invites")
      @if(impact.sessions().first().isEmpty() && impact.tokens().first().isEmpty() && impact.trusts().first().isEmpty() && impact.invites().first().isEmpty() && !impact.holdsScimToken())
        <li class="muted">They have no session, token or invite.</li>
      @endif
    </ul>
    @template.parts.affected(list = impact.invited(), heading = "People whom " + (view.isLeaving() ? "you" : "they") + " invited, and who stay", what = "people", rows = @`
      @for(var other : impact.invited().first())
        <li><span>${TeamViews.nameOf(other)}</span> <span class="muted small">Joined @template.parts.time(other.joinedAt())</span></li>
      @endfor
    `)
    @if(!impact.serviceTokens().first().isEmpty())
      <fieldset>
        <legend>Service accounts' tokens that ${view.isLeaving() ? "you" : "they"} were shown</legend>
        <p class="muted small">These go on working, and ${view.isLeaving() ? "you" : "they"} may have kept a copy. Tick any to revoke now. To keep an integration running, <a href="/team/service-accounts">rotate its token</a> instead.</p>
        @for(var token : impact.serviceTokens().first())
          <label class="choice">
            <input type="checkbox" name="revoke" value="${token.id().value()}">
            <span>Revoke ${token.name()} <span class="muted small">· @template.parts.lastUse(token.lastUsedAt())</span></span>
          </label>
        @endfor
        @if(impact.serviceTokens().more() > 0)
          <p class="muted small">These are the newest of ${impact.serviceTokens().count()}. Revoke the others on their <a href="/team/service-accounts">service accounts' pages</a>.</p>
        @endif
      </fieldset>
    @endif
    <input type="hidden" name="account" value="${view.layout().account()}">
    <input type="hidden" name="sub" value="${impact.member().user().value()}">
    <div class="row">
      <button class="danger" name="do" value="remove">${view.isLeaving() ? "Leave" : "Remove"}</button>
      <a class="button" href="/team">Cancel</a>
    </div>
  </form>
`)
