@import dev.storekey.adapters.web.console.audit.AuditView
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.domain.audit.Action
@param AuditView view
@template.parts.page(title = "Audit trail", layout = view.layout(), section = "Audit", body = @`
  <div class="heading">
    <h1>Audit trail</h1>
    <div class="row">
      @if(view.problem() == null)
        <a class="button" href="${view.form().exportLink("csv")}">Export CSV</a>
        <a class="button" href="${view.form().exportLink("jsonl")}">Export JSON Lines</a>
      @endif
      <a class="button" href="/audit?verify=yes">Verify the chain</a>
    </div>
  </div>
  @if(view.verdict() != null && view.verdict().isIntact())
    <p class="notice good" role="status">The chain is intact. Keep its head somewhere else, to detect a later cut: <code>${view.verdict().head()}</code></p>
  @elseif(view.verdict() != null)
    <p class="notice bad" role="alert">The chain is broken: event ${view.verdict().firstBadSeq()} was changed, moved or removed.</p>
  @endif
  @template.parts.problem(problem = view.problem())
  <form class="card filters" method="get" action="/audit">
    <label>Who <input name="actor" value="${view.form().actor()}" placeholder="user:… or token:…"></label>
    <label>Action
      <select name="action">
        <option value="">Any</option>
        @for(Action action : Action.values())
          @if(action.belongsInTheTrail())
            <option selected="${action.code().equals(view.form().action())}">${action.code()}</option>
          @endif
        @endfor
      </select>
    </label>
    <label>From (UTC) <input type="date" name="from" value="${view.form().from()}"></label>
    <label>To (UTC) <input type="date" name="to" value="${view.form().to()}"></label>
    <button>Filter</button>
  </form>
  @if(view.events().items().isEmpty())
    <p class="card empty">No events match. <a href="/audit">Clear the filters</a></p>
  @else
    <div class="card scroll" tabindex="0" role="group" aria-label="Events">
      <table>
        <thead><tr><th>No.</th><th>When</th><th>Who</th><th>Action</th><th>Target</th></tr></thead>
        <tbody>
          @for(var event : view.events().items())
            <tr>
              <td class="muted">${event.seq()}</td>
              <td>@template.parts.time(event.at())</td>
              <td>
                @if(event.actorId() == null)
                  <span class="badge">${event.source()}</span>
                @else
                  <a href="${Links.to("/audit", "actor", event.actorId())}" title="${event.actorId()}">${view.names().of(event.actorId())}</a>
                @endif
              </td>
              <td><code>${event.action()}</code></td>
              <td>${event.target()}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
  @if(view.events().next() != null)
    <p><a class="button" href="${view.form().link(Paging.cursorAfter(view.events()))}">Older events</a></p>
  @endif
  <form class="card heading" method="post" action="/export">
    <input type="hidden" name="account" value="${view.layout().account()}">
    <p class="muted">Members, roles, shops, every version of settings, tokens and this trail, with no secret.</p>
    <button>Export the whole account</button>
  </form>
`)
