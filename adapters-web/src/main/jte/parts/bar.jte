@import dev.storekey.adapters.web.console.Frame
@import java.util.List
@import java.util.Locale
@param Frame frame
@param String section
<header class="bar">
  <a class="brand" href="${frame.isStore() ? "/store" : "/shops"}"><img src="/assets/icon.svg" alt="" width="28" height="28">Storekey</a>
  @if(!frame.isStore())
    <nav aria-label="Main">
      @for(String name : frame.isKey() ? List.of("Shops") : frame.isOwner() ? List.of("Shops", "Tokens", "CI", "Team", "Sessions", "Audit", "Legacy") : List.of("Shops", "Tokens", "Team", "Sessions"))
        <a href="/${name.equals("CI") ? "trusts" : name.toLowerCase(Locale.ROOT)}" aria-current="${name.equals(section) ? "page" : "false"}">${name.equals("Legacy") ? "API keys" : name}</a>
      @endfor
    </nav>
  @endif
  <div class="viewer">
    @if(frame.isStore() || frame.isKey())
      <span class="badge">${frame.accountName()}</span>
    @else
      <a class="badge" href="/accounts" title="Switch account">▾ ${frame.accountName()}</a>
    @endif
    <span class="muted name">${frame.name()}</span>
    <form method="post" action="${frame.isStore() ? "/store/logout" : "/logout"}" data-sign-out><button class="quiet">Sign out</button></form>
  </div>
</header>
