@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.ShopChoices
@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.adapters.web.console.team.TeamViews
@import dev.storekey.domain.account.AccountStatus
@import java.util.Locale
@param OperatorViews.OneAccount view
!{var account = view.account();}
!{String here = OperatorViews.linkTo(account.id());}
@template.parts.page(title = view.id(), layout = view.layout(), section = Section.WORKSPACES, body = @`
  @template.parts.accountHead(account = account, tab = "account")
  @template.parts.problem(problem = view.problem())
  <div class="columns">
    <div class="stack">
      <section class="card stack tight">
        <h2>Members</h2>
        <ul class="rows">
          @for(var member : view.members().items())
            <li>
              <span class="grow">${TeamViews.nameOf(member)}</span>
              <span class="badge">${RoleWords.nameOf(member.role())}</span>
              <span class="muted small wide">${member.status().name().toLowerCase(Locale.ROOT)} · ${ShopChoices.summaryOf(member.shops())} · ${member.user().value()}</span>
              @if(member.end().isSet())
                <span class="small wide">A guest until @template.parts.time(member.end().at())</span>
              @endif
            </li>
          @else
            <li class="muted">None.</li>
          @endfor
        </ul>
        @template.parts.more(path = here, list = view.members(), parameter = "members", label = "More members")
      </section>
      <section class="card stack tight">
        <h2>Shops</h2>
        <ul class="rows">
          @for(var shop : view.shops().items())
            <li><span class="grow">${shop.domain().value()}</span> <span class="muted small">${shop.name()}</span></li>
          @else
            <li class="muted">None.</li>
          @endfor
        </ul>
        @template.parts.more(path = here, list = view.shops(), parameter = "shops", label = "More shops")
      </section>
    </div>
    <div class="stack">
      <section class="card stack tight">
        <h2>${account.name()}</h2>
        <p class="small">System id <code>${account.systemId().value()}</code></p>
        <p class="small">Cell <code>${account.tenant().cellId().value()}</code> · Schema <code>${account.tenant().schema().value()}</code></p>
        <p class="muted small">Made @template.parts.time(account.createdAt())</p>
        @if(view.layout().isOperator() && !account.isDeleting())
          <form class="inline" method="post" action="/operator/name">
            <input type="hidden" name="id" value="${view.id()}">
            <label>Name <input name="name" value="${account.name()}" maxlength="200"></label>
            <button>Rename</button>
          </form>
          <form method="post" action="/operator/export" data-download>
            <input type="hidden" name="id" value="${view.id()}">
            <button>Export</button>
          </form>
        @endif
      </section>
      @if(view.connection() != null)
        <section class="card stack tight">
          @template.parts.connection(connection = view.connection())
          <p class="muted small">It is changed only through the service API.</p>
        </section>
      @endif
      @if(!view.layout().isOperator())
        <p class="card muted">As support, you can look but not change anything. This workspace's audit trail shows that you looked today.</p>
      @elseif(view.isOperatorsWorkspace())
        <p class="card muted">This is the operators' own workspace, which cannot be suspended or deleted.</p>
      @elseif(!account.isDeleting())
        <form class="card stack tight" method="post" action="/operator/status">
          <h2>Access</h2>
          <input type="hidden" name="id" value="${view.id()}">
          @if(account.status() == AccountStatus.ACTIVE)
            <p class="muted small">Suspending stops every login, token and key at once. Its storefronts go on being served, and you can resume it. Only a suspended workspace can be deleted.</p>
            <button class="danger" name="status" value="SUSPENDED">Suspend</button>
          @else
            <p class="muted small">Resuming lets its people, tokens and keys back in.</p>
            <button class="primary" name="status" value="ACTIVE">Resume</button>
          @endif
        </form>
        @if(account.status() == AccountStatus.SUSPENDED)
          <form class="card stack tight" method="post" action="/operator/delete">
            <h2>Deletion</h2>
            <input type="hidden" name="id" value="${view.id()}">
            <p class="notice warn">This erases its members, shops, settings, tokens and audit trail, and cannot be taken back.</p>
            <label>Type ${view.id()} to confirm <input name="typed" autocomplete="off" autocapitalize="off" spellcheck="false" required></label>
            <button class="danger">Delete for ever</button>
          </form>
        @endif
      @endif
    </div>
  </div>
`)
