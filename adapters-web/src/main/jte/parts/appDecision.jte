@import dev.storekey.application.app.DecideOnApps
@import dev.storekey.domain.access.AppRules.Decision
@param DecideOnApps.Entry app
@param String account
!{String name = app.name() == null ? app.id().value() : app.name();}
<li>
  <span class="wide">
    <strong><bdi>${name}</bdi></strong>
    @if(app.decision() != Decision.UNDECIDED)
      <span class="badge ${app.decision() == Decision.APPROVED ? "good" : "bad"}">${app.decision().code()}</span>
    @else
      <span class="badge">${app.listed() ? "listed by the platform" : "unverified"}</span>
    @endif
  </span>
  <span class="muted small wide"><code>${app.id().value()}</code>${app.hosts().isEmpty() ? "" : " · Access goes to " + String.join(", ", app.hosts())}</span>
  <form class="row" method="post" action="/apps">
    <input type="hidden" name="account" value="${account}">
    <input type="hidden" name="client_id" value="${app.id().value()}">
    @if(app.decision() != Decision.APPROVED)
      <button name="decision" value="approved" aria-label="Approve ${name}">Approve</button>
    @endif
    @if(app.decision() != Decision.BLOCKED)
      <button class="danger" name="decision" value="blocked" aria-label="Block ${name}">Block</button>
    @endif
    @if(app.decision() != Decision.UNDECIDED)
      <button name="decision" value="undecided" aria-label="Clear the decision on ${name}">Clear</button>
    @endif
  </form>
</li>
