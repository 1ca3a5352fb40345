@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.PageLayout
@import dev.storekey.adapters.web.console.page.Section
@param PageLayout layout
@param Section section
<header class="bar">
  <a class="brand" href="${layout.isStore() ? "/store" : "/shops"}"><img src="/assets/icon.svg" alt="" width="28" height="28">Storekey</a>
  @if(!layout.isStore())
    <nav aria-label="Main">
      @for(var first : layout.groups())
        <a href="${first.path()}" aria-current="${section != null && first.group() == section.group() ? "true" : "false"}">${first.group().label()}</a>
      @endfor
    </nav>
  @endif
  <div class="viewer">
    @if(layout.isStore() || layout.isKey())
      <span class="badge">${layout.accountName()}</span>
    @else
      <a class="badge" href="/accounts" title="Switch workspace">▾ ${layout.accountName()}</a>
    @endif
    <span class="muted name">${layout.name()}</span>
    <form method="post" action="${layout.isStore() ? "/store/logout" : Links.to("/logout", "next", Links.inviteIn(Links.here()).isPresent() ? Links.here() : null)}" data-sign-out><button class="quiet">Sign out</button></form>
  </div>
</header>
@if(section != null && !layout.isStore() && layout.sectionsIn(section.group()).size() > 1)
  <nav class="tabs pages" aria-label="${section.group().label()}">
    @for(var each : layout.sectionsIn(section.group()))
      <a href="${each.path()}" aria-current="${each == section ? "page" : "false"}">${each.label()}</a>
    @endfor
  </nav>
@endif
