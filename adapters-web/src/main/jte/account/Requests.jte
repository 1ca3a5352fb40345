@import dev.storekey.adapters.web.console.account.Requests
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@param Requests view
@template.parts.page(title = "Requests", layout = view.layout(), section = Section.REQUESTS, body = @`
  <div class="stack tight">
    <h1>Requests</h1>
    <p class="muted">Changes to a live shop that somebody has asked to have approved.</p>
  </div>
  @if(view.open().items().isEmpty())
    <p class="card empty">Nothing is waiting for approval.</p>
  @endif
  @template.parts.requests(list = view.open(), linkOf = Links::to)
  @template.parts.more(path = "/requests", list = view.open())
`)
