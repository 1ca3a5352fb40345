@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.operator.OperatorViews
@param OperatorViews.OldKeys view
@template.parts.page(title = "API keys", layout = view.layout(), section = Section.ALL_API_KEYS, body = @`
  <h1>Retiring API keys</h1>
  @template.parts.chart(view = view.chart())
  <section class="card stack tight">
    <h2>Workspaces with API keys</h2>
    <ul class="rows">
      @for(var each : view.accounts().items())
        <li>
          <a class="grow" href="${OperatorViews.linkTo(each.account().id())}"><strong>${each.account().id().value()}</strong></a>
          <span class="badge ${each.readyToDeny() ? "good" : "warn"}">${each.readyToDeny() ? "Ready to deny" : "Not ready to deny"}</span>
          <span class="muted small wide">Mode: ${each.mode().code()} · Quiet for ${each.quietDays()} ${each.quietDays() == 1 ? "day" : "days"}</span>
        </li>
      @else
        <li class="muted">${view.accounts().next() == null ? "None." : "None among these workspaces. The next page goes on."}</li>
      @endfor
    </ul>
    @template.parts.more(path = "/operator/legacy", list = view.accounts())
  </section>
`)
