@import dev.storekey.adapters.web.console.Names
@import dev.storekey.application.token.ListCliTokens
@import dev.storekey.domain.access.Scope
@import dev.storekey.domain.access.ShopSet
@param ListCliTokens.Listed listed
@param Names names
!{var token = listed.token();}
!{boolean active = listed.status().code().equals("active");}
<li>
  <span><strong>${token.name()}</strong> <span class="badge ${active ? "good" : ""}">${listed.status().code()}</span></span>
  @if(active)
    <form method="post" action="/tokens/revoke" data-confirm="Revoke this token? Whatever uses it stops at once.">
      <button class="danger" name="token" value="${token.id().value()}" aria-label="Revoke ${token.name()}">Revoke</button>
    </form>
  @endif
  <span class="small wide">
    ${String.join(", ", Scope.namesOf(token.grant().scopes()))} on
    ${token.grant().shops().equals(ShopSet.ALL) ? "all shops" : String.join(", ", token.grant().shops().names())}
  </span>
  <span class="muted small wide">
    <code>${token.id().value()}</code> · By ${names.of(token.holder().user())} ·
    @if(token.lastUsedAt() == null)
      Never used
    @else
      Last used @template.parts.time(token.lastUsedAt())
    @endif
    · Expires @template.parts.time(token.expiresAt())
  </span>
</li>
