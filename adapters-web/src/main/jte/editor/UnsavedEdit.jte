@import dev.storekey.adapters.web.console.editor.EditorViews
@param EditorViews.UnsavedEdit view
@template.parts.page(title = "Not saved", layout = view.layout(), body = @`
  <h1>Nothing was changed</h1>
  @template.parts.problem(problem = view.problem())
  <p class="muted">If you switched account in another tab, switch back, and then try again.</p>
  @if(!view.text().isEmpty())
    <label>Your edit, to copy <textarea class="code" rows="18" readonly>${view.text()}</textarea></label>
  @endif
`)
