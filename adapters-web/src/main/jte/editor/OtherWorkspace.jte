@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.Links
@param EditorViews.OtherWorkspace view
!{var context = view.context();}
!{boolean edited = !view.text().isEmpty();}
@template.parts.page(title = "Another workspace", layout = context.layout(), section = Section.SHOPS, body = @`
  <form class="card stack narrow" method="post" action="${Links.to("/accounts/resume", "to", view.workspace().id().value(), "next", context.link())}">
    <h1>${view.base().isEmpty() ? "That shop is in another workspace" : "Nothing was changed"}</h1>
    <p class="notice warn" role="alert">
      ${context.shop().value()} is in <strong>${view.workspace().name()}</strong>, and this browser is now in <strong>${context.layout().accountName()}</strong>.
      All of its tabs share one workspace, so switching in another tab switches this one too.
    </p>
    <input type="hidden" name="do" value="edit">
    <input type="hidden" name="request" value="${view.request()}">
    @if(edited)
      <input type="hidden" name="base" value="${view.base()}">
      <input type="hidden" name="start" value="${view.start()}">
      <label>Your edit, which goes with you <textarea class="code" name="text" rows="8" readonly>${view.text()}</textarea></label>
    @endif
    <div class="row">
      <button class="primary wraps">Switch ${view.base().isEmpty() ? "" : "back "}to ${view.workspace().name()}</button>
      <a class="button" href="/shops">Stay here</a>
    </div>
  </form>
`)
