@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.application.settings.ListStagedThemes
@import dev.storekey.adapters.web.console.editor.VersionField
@param EditorContext context
@param ListStagedThemes.Staged theme
<form class="row" method="post" action="${context.staged(theme.theme()).link()}">
  <input type="hidden" name="base" value="${VersionField.of(theme.name())}">
  <a class="button" href="${context.staged(theme.theme()).link()}" aria-label="Open theme ${theme.theme()}">Open</a>
  @if(context.asks())
    <button class="primary" name="do" value="ask" aria-label="Ask for approval of theme ${theme.theme()}">Ask for approval</button>
  @elseif(context.deploysDirectly())
    <button class="primary" name="do" value="deploy" aria-label="Review and deploy theme ${theme.theme()}">Review and deploy</button>
  @endif
</form>
