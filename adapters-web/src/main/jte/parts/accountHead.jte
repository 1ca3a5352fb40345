@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.domain.account.Account
@import java.util.List
@param Account account
@param String tab
<div class="heading">
  <h1>${account.id().value()}</h1>
  @template.parts.accountStatus(status = account.status())
</div>
<nav class="tabs" aria-label="This workspace">
  @for(var each : List.of(List.of("account", "Overview"), List.of("tokens", "Tokens"), List.of("invites", "Invites"), List.of("roles", "Roles"), List.of("trail", "Audit trail")))
    <a href="${Links.to("/operator/" + each.get(0), "id", account.id().value())}" aria-current="${tab.equals(each.get(0)) ? "page" : "false"}">${each.get(1)}</a>
  @endfor
</nav>
