@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.audit.AuditView
@import dev.storekey.adapters.web.console.audit.EventRow
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.domain.audit.Action
@param AuditView view
!{String zone = view.form().fixedZone().isEmpty() ? "UTC" : view.form().fixedZone();}
@template.parts.page(title = "Audit trail", layout = view.layout(), section = Section.AUDIT, body = @`
  <div class="heading">
    <h1>Audit trail</h1>
    <div class="row">
      @if(view.problem() == null)
        <a class="button" href="${view.form().exportLink(view.layout().account(), "csv")}">Export CSV</a>
        <a class="button" href="${view.form().exportLink(view.layout().account(), "jsonl")}">Export JSON Lines</a>
      @endif
    </div>
  </div>
  @if(view.verdict() != null && view.verdict().isIntact())
    <p class="notice good" role="status">The chain is intact: no event has been changed${view.earlierHead().isEmpty() ? "" : ", and none up to your fingerprint has been cut off"}. Keep this fingerprint of the newest one somewhere else, to show later that none was cut off the end: <code>${view.verdict().head()}</code></p>
  @elseif(view.verdict() != null && view.verdict().lacksEarlierHead())
    <p class="notice bad" role="alert">No event here has been changed, but none has your fingerprint. Later events were cut off the end, unless your fingerprint is mistyped or of another trail.</p>
  @elseif(view.verdict() != null)
    <p class="notice bad" role="alert">The chain is broken: event ${view.verdict().firstBadSeq()} was changed, moved or removed.</p>
  @endif
  @template.parts.problem(problem = view.problem())
  <form class="card filters" method="get" action="/audit">
    <label>Who <input name="actor" value="${view.form().actor()}" placeholder="Email"></label>
    <label>Action
      <select name="action">
        <option value="">Any</option>
        @for(Action action : view.actions())
          <option value="${action.code()}" selected="${action.code().equals(view.form().action())}">${AuditView.labelOf(action)}</option>
        @endfor
      </select>
    </label>
    <label><span>From <span class="muted small hint" data-zone>${zone}</span></span> <input type="date" name="from" value="${view.form().from()}"></label>
    <label><span>To <span class="muted small hint" data-zone>${zone}</span></span> <input type="date" name="to" value="${view.form().to()}"></label>
    <input type="hidden" name="zone" value="${view.form().fixedZone()}">
    <button>Filter</button>
  </form>
  <form class="card inline" method="get" action="/audit">
    @for(var field : view.form().fields().entrySet())
      <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
    @endfor
    <label><span>An earlier fingerprint <span class="muted small hint">Optional</span></span> <input name="head" value="${view.earlierHead()}" autocomplete="off" autocapitalize="none" spellcheck="false"></label>
    <button name="verify" value="yes">Verify the chain</button>
  </form>
  @if(view.events().items().isEmpty())
    <p class="card empty">${view.problem() == null ? "No events match." : ""} <a href="/audit">Clear the filters</a></p>
  @else
    @template.parts.events(events = view.events(), filters = view.form())
    @if(view.events().items().stream().anyMatch(EventRow::hasLookedUpName))
      <p class="muted small">A name in italics was not recorded with its event. It is today's name, and verifying does not cover it.</p>
    @endif
  @endif
  @if(view.events().next() != null)
    <p><a class="button" href="${view.form().link(Paging.cursorAfter(view.events()))}">Older events</a></p>
  @endif
`)
