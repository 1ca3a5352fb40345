@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.ShopChoices
@import dev.storekey.adapters.web.console.service.ServiceViews
@param ServiceViews.OneServiceAccount view
!{var layout = view.rights().layout();}
!{var service = view.service();}
@template.parts.page(title = service.name(), layout = layout, section = Section.SERVICE_ACCOUNTS, body = @`
  <div class="heading">
    <div class="stack tight">
      <a class="small" href="/team/service-accounts">All service accounts</a>
      <h1>${service.name()}</h1>
      <p>@template.parts.role(words = view.access().words(), role = service.role()) <span class="muted">on ${ShopChoices.summaryOf(service.shops())}</span></p>
    </div>
    <form method="post" action="/team/service-account/delete" data-confirm="Delete this service account? Its tokens stop at once, for good.">
      <button class="danger" name="id" value="${service.id().value()}">Delete service account</button>
    </form>
  </div>
  @template.parts.problem(problem = view.problem())
  <div class="columns">
    <div class="stack">
      @template.parts.tokens(rows = view.rows())
      <form id="settings" class="card stack" method="post" action="/team/service-account">
        <h2>Its name, role and shops</h2>
        <input type="hidden" name="account" value="${layout.account()}">
        <input type="hidden" name="id" value="${service.id().value()}">
        @template.parts.openedAt(view.form().opened())
        <label>Name <input name="name" value="${view.form().name()}" maxlength="200" required></label>
        @template.parts.access(choices = view.access(), form = view.form().access())
        <div><button>Save changes</button></div>
      </form>
    </div>
    <form id="create" class="card stack" method="post" action="/team/service-account/token">
      <h2>Create a token</h2>
      <input type="hidden" name="id" value="${service.id().value()}">
      @template.parts.tokenForm(choices = view.rights(), grantForm = view.tokenForm())
      <button class="primary">Create token</button>
    </form>
  </div>
`)
