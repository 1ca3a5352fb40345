@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.ActorNames
@import dev.storekey.adapters.web.http.input.Paging
@param EditorViews.Editor view
!{var context = view.context();}
<section id="themes" class="card stack tight">
  <h2>Staged themes</h2>
  <p class="muted small">Staged settings belong to one theme. Shoppers do not see them until they are deployed.</p>
  <form class="inline" method="get" action="${context.path()}">
    <input type="hidden" name="shop" value="${context.shop().value()}">
    <label>Theme ID <input name="theme" pattern="\s*[A-Za-z0-9_\-]{1,64}\s*" title="Up to 64 letters, digits, hyphens and underscores" aria-describedby="theme-hint" autocapitalize="none" required></label>
    <button class="${context.target().isLive() && !context.mayEdit() ? "primary" : ""}">Open staged</button>
  </form>
  <p id="theme-hint" class="muted small">Up to 64 letters, digits, hyphens and underscores. A new one starts as a copy of the live settings.</p>
  @if(!view.themes().items().isEmpty())
    <ul class="rows">
      @for(var theme : view.themes().items())
        <li>
          <a href="${context.staged(theme.theme()).link()}" aria-current="${theme.theme().equals(context.theme()) ? "page" : "false"}">Theme ${theme.theme()}</a>
          <span class="badge ${theme.differsFromLive() ? "warn" : ""}">${theme.differsFromLive() ? "differs from live" : "same as live"}</span>
          <span class="muted small wide">${ActorNames.of(theme.version().by())} · @template.parts.time(theme.version().by().at())</span>
        </li>
      @endfor
    </ul>
  @endif
  @if(view.themes().next() != null)
    <a href="${context.link("", "themes", Paging.cursorAfter(view.themes()))}">More themes</a>
  @endif
</section>
