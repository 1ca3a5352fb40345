@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.ActorNames
@param EditorViews.Editor view
!{var waiting = view.waiting().themes();}
@if(!waiting.isEmpty())
  <section class="card waiting" aria-label="Waiting to be deployed">
    <ul class="rows">
      @for(var theme : waiting.subList(0, Math.min(waiting.size(), 3)))
        <li>
          <span class="grow">
            <strong>Theme ${theme.theme()} is waiting to be deployed.</strong>
            <span class="muted small">${ActorNames.of(theme.version().by())} · @template.parts.time(theme.version().by().at())</span>
          </span>
          @template.parts.themeActions(context = view.context(), theme = theme)
        </li>
      @endfor
      @if(waiting.size() > 3)
        <li><a href="#themes">${waiting.size() - 3} more waiting</a></li>
      @endif
    </ul>
  </section>
@endif
