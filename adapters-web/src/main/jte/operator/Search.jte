@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.domain.shared.CellId
@param OperatorViews.Search view
@template.parts.page(title = "Workspaces", layout = view.layout(), section = Section.WORKSPACES, body = @`
  <h1>Workspaces</h1>
  <form class="card inline" method="get" action="/operator" role="search">
    <label>The start of an id or a name, or a shop's whole domain <input type="search" name="q" value="${view.query()}" maxlength="255"></label>
    <button>Search</button>
  </form>
  @if(view.asPerson() != null)
    <p class="notice">That looks like an address. <a href="${view.asPerson()}">Find the workspaces of ${view.query()}</a>.</p>
  @endif
  @if(view.deleted())
    <p class="notice plain">The workspace <strong>${view.query()}</strong> has been deleted.</p>
  @endif
  <section class="card stack tight" aria-label="Workspaces found">
    <ul class="rows">
      @for(var account : view.accounts().items())
        <li>
          <a class="grow" href="${OperatorViews.linkTo(account.id())}"><strong><bdi>${account.name()}</bdi></strong></a>
          @template.parts.accountStatus(status = account.status())
          <span class="muted small wide">${account.name().equals(account.id().value()) ? "" : account.id().value() + " · "}${account.tenant().cellId().equals(CellId.DEFAULT) ? "" : "Cell " + account.tenant().cellId().value() + " · "}Made @template.parts.time(account.createdAt())</span>
        </li>
      @else
        <li class="muted">No workspace matches. Ids and names are matched from their start, and ids with their case.</li>
      @endfor
    </ul>
    @template.parts.more(path = Links.to("/operator", "q", view.query()), list = view.accounts())
  </section>
`)
