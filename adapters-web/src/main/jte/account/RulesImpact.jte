@import dev.storekey.adapters.web.console.account.RulesViews
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param RulesViews.RulesImpact view
!{var impact = view.impact();}
@template.parts.page(title = "Save these rules?", layout = view.layout(), section = Section.RULES, body = @`
  <form class="card stack narrow" method="post" action="/workspace/rules">
    <h1>Save these rules?</h1>
    <p class="notice warn">They stop some things that work now. Relaxing the rules brings those back.</p>
    @template.parts.affected(list = impact.tooOld(), heading = "Tokens that stop at once", what = "tokens", rows = @`
      @for(var token : impact.tooOld().first())
        <li><span>${token.name()}</span> <span class="muted small">@template.parts.lastUse(token.lastUsedAt())</span></li>
      @endfor
    `)
    @template.parts.affected(list = impact.shortened(), heading = "Tokens that expire sooner", what = "tokens", rows = @`
      @for(var token : impact.shortened().first())
        <li><span>${token.name()}</span> <span class="muted small">On @template.parts.time(token.endsAt())</span></li>
      @endfor
    `)
    @template.parts.affected(list = impact.deployers(), heading = "Tokens that can no longer change a live shop alone", what = "tokens", rows = @`
      @for(var token : impact.deployers().first())
        <li><span>${token.name()}</span> <span class="muted small">@template.parts.lastUse(token.lastUsedAt())</span></li>
      @endfor
    `)
    @template.parts.affected(list = impact.trusts(), heading = "CI trusts whose jobs must ask for approval", what = "CI trusts", rows = @`
      @for(var trust : impact.trusts().first())
        <li>${trust.name()}</li>
      @endfor
    `)
    @template.parts.affected(list = impact.keys(), heading = "API keys that can no longer change a live shop", what = "keys", rows = @`
      @for(var key : impact.keys().first())
        <li>${key.name()}</li>
      @endfor
    `)
    @template.parts.affected(list = impact.invites(), heading = "Invites that are put on hold", what = "invites", rows = @`
      @for(var invite : impact.invites().first())
        <li>${TeamViews.whomOf(invite)}</li>
      @endfor
    `)
    @template.parts.affected(list = impact.apps(), heading = "Apps that stop at once", what = "apps", rows = @`
      @for(var grant : impact.apps().first())
        <li><span>${grant.name()}</span> <span class="muted small">@template.parts.lastUse(grant.lastUsedAt())</span></li>
      @endfor
    `)
    <input type="hidden" name="account" value="${view.layout().account()}">
    <input type="hidden" name="max_token_days" value="${view.form().maxTokenDays()}">
    <input type="hidden" name="invites" value="${view.form().invites()}">
    <input type="hidden" name="live_changes" value="${view.form().liveChanges()}">
    <input type="hidden" name="apps" value="${view.form().apps()}">
    <input type="hidden" name="confirmed" value="yes">
    @template.parts.openedAt(view.opened())
    <div class="row">
      <button class="primary">Save rules</button>
      <a class="button" href="/workspace/rules">Cancel</a>
    </div>
  </form>
`)
