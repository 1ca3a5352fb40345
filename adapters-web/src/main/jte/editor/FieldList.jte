@import dev.storekey.adapters.web.console.editor.EditorViews
@param EditorViews.FieldList view
@template.parts.problem(problem = view.problem())
@if(!view.fields().isEmpty())
  <ul class="rows">
    @for(var field : view.fields())
      <li><code>${field.name()}</code> <span class="muted">${field.type()}</span></li>
    @endfor
  </ul>
@elseif(view.problem() == null)
  <p class="empty">This shop has no fields yet.</p>
@endif
