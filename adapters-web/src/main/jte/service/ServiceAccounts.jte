@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.ShopChoices
@import dev.storekey.adapters.web.console.service.ServiceViews
@param ServiceViews.ServiceAccounts view
@template.parts.page(title = "Service accounts", layout = view.layout(), section = Section.SERVICE_ACCOUNTS, body = @`
  <h1>Service accounts</h1>
  @template.parts.problem(problem = view.problem())
  <div class="columns">
    <section class="card stack tight" aria-label="Service accounts">
      <p class="muted small">For integrations. Their tokens belong to the workspace, and go on working when the person who made them leaves.</p>
      <ul class="rows">
        @for(var entry : view.entries().items())
          !{var service = entry.service();}
          <li>
            <span class="grow">
              <strong>${service.name()}</strong>
              <span class="small line">
                @template.parts.role(words = view.choices().words(), role = service.role())
                <span class="muted">on ${ShopChoices.summaryOf(service.shops())}</span>
              </span>
            </span>
            <a class="button" href="${Links.to(service.id())}" aria-label="Open ${service.name()}">Open</a>
            <span class="muted small wide">
              ${entry.activeTokens()} ·
              @template.parts.lastUse(entry.lastUsedAt())
              · By ${view.creators().of(service.createdBy())}
            </span>
          </li>
        @else
          <li class="muted">None yet.</li>
        @endfor
      </ul>
      @template.parts.more(path = "/team/service-accounts", list = view.entries())
    </section>
    <form class="card stack" method="post" action="/team/service-accounts">
      <h2>Create a service account</h2>
      <input type="hidden" name="account" value="${view.layout().account()}">
      <label>Name <input name="name" value="${view.form().name()}" maxlength="200" placeholder="Catalogue sync" required></label>
      @template.parts.access(choices = view.choices(), form = view.form().access())
      <button class="primary">Create service account</button>
    </form>
  </div>
`)
