@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.ActorNames
@import dev.storekey.domain.settings.Version
@import dev.storekey.adapters.web.console.editor.VersionField
@param EditorViews.OldVersion view
!{EditorContext context = view.context();}
!{Version version = view.snapshot().version();}
@template.parts.page(title = "Version " + view.snapshot().number(), layout = context.layout(), section = Section.SHOPS, body = @`
  <div class="stack tight">
    <h1>Version ${view.snapshot().number()} of ${context.shop().value()}</h1>
    @if(version != null)
      <p class="row">
        <span class="badge">${EditorViews.labelOf(version.event())}</span>
        <span class="muted">${ActorNames.of(version)} · @template.parts.time(version.by().at())</span>
      </p>
    @endif
  </div>
  <form class="card stack" method="post" action="${context.link()}">
    <h2>What it changed</h2>
    @template.parts.diff(lines = view.diff())
    <details>
      <summary>The whole version</summary>
      <textarea class="code" rows="16" aria-label="The whole version" readonly>${view.text()}</textarea>
    </details>
    <input type="hidden" name="version" value="${view.snapshot().number()}">
    <input type="hidden" name="base" value="${VersionField.of(view.head())}">
    <div class="row">
      <button class="primary" name="do" value="${context.proposes() ? "ask-to-restore" : "restore"}" disabled="${!context.mayEdit()}" aria-describedby="limits">${context.proposes() ? "Ask for approval to restore it" : "Restore this version"}</button>
      <a class="button" href="${context.link()}">Back to the editor</a>
    </div>
    <p id="limits" class="muted small">${context.mayEdit() ? "Restoring adds a new version. Nothing is lost." : context.limits()}</p>
  </form>
`)
