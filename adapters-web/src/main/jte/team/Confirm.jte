@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Confirm view
@template.parts.page(title = view.question(), layout = view.layout(), section = Section.MEMBERS, body = @`
  <form class="card stack narrow" method="post" action="/team">
    <h1>${view.question()}</h1>
    @for(String warning : view.warnings())
      <p class="notice warn">${warning}</p>
    @endfor
    @for(var field : view.fields().entrySet())
      @for(String value : field.getValue())
        <input type="hidden" name="${field.getKey()}" value="${value}">
      @endfor
    @endfor
    <input type="hidden" name="confirmed" value="yes">
    <div class="row">
      <button class="primary">${view.button()}</button>
      <a class="button" href="/team">Cancel</a>
    </div>
  </form>
`)
