@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.domain.account.AssignedRole
@param RoleWords words
@param AssignedRole role
!{String allows = words.summaryOf(role);}
@if(allows.isEmpty())
  <span class="badge bad">${RoleWords.nameOf(role)}: no rights</span>
@else
  <span class="badge" title="${allows}">${RoleWords.nameOf(role)}</span>
@endif
