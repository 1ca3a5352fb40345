@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.adapters.web.console.token.TokenRows
@import dev.storekey.application.token.ListCliTokens
@import dev.storekey.domain.token.TokenStatus
@param ListCliTokens.Listed listed
@param TokenRows rows
!{var token = listed.token();}
!{boolean active = listed.status() == TokenStatus.ACTIVE;}
!{var narrowed = TokenRows.narrowed(token);}
!{var end = rows.holders().endOf(token);}
<li>
  <span>
    <strong><bdi>${token.name()}</bdi></strong> <span class="badge ${active ? "good" : ""}">${listed.status().code()}</span>
    @if(rows.holders().hasLiveService(token) && !rows.page().equals(Links.to(token)))
      <a class="badge" href="${Links.to(token)}">${rows.holders().serviceOf(token)}</a>
    @elseif(rows.holders().serviceOf(token) != null)
      <span class="badge">${rows.holders().serviceOf(token)}</span>
    @endif
    @if(token.trust() != null)
      <span class="badge">CI job</span>
    @elseif(token.app() != null)
      <span class="badge">app at ${token.app().host()}</span>
    @elseif(token.retiresAt() != null)
      <span class="badge">rotated</span>
    @endif
  </span>
  @if(active || listed.stoppedByRule() || listed.status() == TokenStatus.ORPHANED)
    <form method="post" action="/tokens/revoke" data-confirm="${token.app() == null ? "Revoke this token? Whatever uses it stops at once." : "Revoke this app? It stops at once."}">
      <input type="hidden" name="next" value="${rows.page()}">
      <button class="danger" name="token" value="${token.id().value()}" aria-label="Revoke ${token.name()}">Revoke</button>
    </form>
  @endif
  <span class="small wide">${GrantChoices.summaryOf(listed.allowsNow())}${token.app() == null || token.app().resource() == null ? "" : ", only at " + token.app().resource().value()}</span>
  @if(!listed.allowsNow().equals(token.grant()))
    <span class="muted small wide">Its holder has lost the rest of what it was made for: ${GrantChoices.summaryOf(token.grant())}</span>
  @endif
  <span class="muted small wide">
    <code>${token.id().value()}</code> · ${token.holder().serviceAccount().isPresent() ? "Made by" : "By"} ${rows.holders().creatorOf(token)} ·
    @template.parts.lastUse(token.lastUsedAt())
    · Expires @template.parts.time(end)${end.isBefore(token.endsAt()) ? ", when its holder's membership ends" : ""}
  </span>
  @if(listed.status() == TokenStatus.ORPHANED)
    <p class="notice plain small wide">It is refused: its holder has lost their access, or ${token.app() == null ? "a shop or a scope that it needs has gone" : "this app is not allowed here"}.</p>
  @endif
  @if(listed.stoppedByRule())
    <p class="notice plain small wide">It is older than this workspace's rules allow. It works again if they are relaxed, unless you revoke it.</p>
  @endif
  @if(active && narrowed != null && token.trust() == null && token.retiresAt() == null)
    <p class="notice warn small wide">It has never used ${TokenRows.unused(token, narrowed)}.</p>
  @endif
  @if(active && rows.mayRotate(token))
    <details class="small wide">
      <summary>${narrowed == null ? "Rotate" : "Rotate to a narrower token"}</summary>
      <form class="stack tight" method="post" action="/tokens/rotate">
        @if(narrowed != null)
          <label class="choice"><input type="checkbox" name="narrow" value="yes" checked> Keep only ${GrantChoices.summaryOf(narrowed)}</label>
        @endif
        <div class="row">
          <label class="choice">The old token works for
            <select name="overlap_seconds">
              <option value="0">no longer</option>
              <option value="3600">an hour</option>
              <option value="86400" selected>a day</option>
              <option value="604800">a week</option>
            </select>
          </label>
          <button name="token" value="${token.id().value()}" aria-label="Rotate ${token.name()}">Rotate</button>
        </div>
      </form>
    </details>
  @endif
</li>
