@import dev.storekey.adapters.web.console.editor.ChangedSettings
@import dev.storekey.adapters.web.console.page.ActorNames
@param ChangedSettings changes
<ul class="rows">
  @for(var changed : changes.named())
    <li>
      <span>
        <strong>${changed.path()}</strong>
        @if(changed.conflict())
          <span class="badge bad">the theme changed it too</span>
        @endif
      </span>
      <span class="muted small">
        @if(changed.by() == null)
          Changed in an older version
        @else
          ${ActorNames.of(changed.by().by())} · version ${changed.by().number()} · @template.parts.time(changed.by().by().at())
        @endif
      </span>
      <span class="small wide"><span class="muted">Live:</span> <code>${changed.live()}</code></span>
      <span class="small wide"><span class="muted">Theme:</span> <code>${changed.staged()}</code></span>
    </li>
  @endfor
  @if(changes.more() > 0)
    <li>and ${changes.more()} more</li>
  @endif
</ul>
