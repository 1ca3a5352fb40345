@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.ActorNames
@import dev.storekey.domain.settings.Version
@import java.util.List
@param EditorContext context
@param List<Version> versions
@param long more = 0
<ul class="rows">
  @for(Version version : versions)
    <li>
      <span><a href="${context.link("", "version", String.valueOf(version.number()))}">Version ${version.number()}</a> <span class="badge">${EditorViews.labelOf(version.event())}</span></span>
      <span class="muted small wide">
        ${ActorNames.of(version)} ·
        @template.parts.time(version.by().at())
      </span>
    </li>
  @endfor
  @if(more > 0)
    <li>and ${more} more</li>
  @endif
</ul>
