@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.application.port.paging.Page
@import dev.storekey.domain.settings.Version
@param EditorContext context
@param Page<Version> history
<section id="history" class="card stack tight">
  <h2>History</h2>
  @if(history.items().isEmpty())
    <p class="empty">Each save will be listed here.</p>
  @else
    @template.parts.versions(context = context, versions = history.items())
  @endif
  @if(history.next() != null)
    <a href="${context.link("", "cursor", Paging.cursorAfter(history))}">Older versions</a>
  @endif
</section>
