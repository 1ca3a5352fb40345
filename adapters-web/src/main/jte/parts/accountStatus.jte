@import dev.storekey.domain.account.AccountStatus
@param AccountStatus status
@if(status == AccountStatus.ACTIVE)
  <span class="badge good">Active</span>
@elseif(status == AccountStatus.SUSPENDED)
  <span class="badge warn">Suspended</span>
@else
  <span class="badge bad">Being deleted</span>
@endif
