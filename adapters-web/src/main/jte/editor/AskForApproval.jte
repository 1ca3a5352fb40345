@import dev.storekey.adapters.web.console.editor.RequestViews
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.domain.settings.Note
@param RequestViews.AskForApproval view
@template.parts.page(title = "Ask for approval", layout = view.context().layout(), section = Section.SHOPS, body = @`
  <h1>${view.question()}</h1>
  <p class="notice plain">Shoppers at <strong>${view.context().shop().value()}</strong> see nothing until somebody who may deploy approves it. They have seven days.</p>
  <form class="card stack" method="post" action="${view.context().link()}">
    @template.parts.difference(view.difference())
    <label><span>A note for them <span class="muted small hint">Optional</span></span> <textarea name="note" rows="3" maxlength="${Note.MAX_LENGTH}"></textarea></label>
    @template.parts.confirming(fields = view.fields(), button = "Ask for approval")
  </form>
`)
