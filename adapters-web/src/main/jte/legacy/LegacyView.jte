@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.legacy.LegacyView
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.domain.access.Scope
@import dev.storekey.domain.legacy.LegacyMode
@import java.util.List
@param LegacyView view
!{var report = view.report();}
@template.parts.page(title = "API keys", layout = view.layout(), section = Section.API_KEYS, body = @`
  <div class="stack tight">
    <h1>Retiring API keys</h1>
    <p class="row">
      <span class="badge">Mode: ${report.ratchet().mode().code()}</span>
      <span class="badge ${report.isReadyToDeny() ? "good" : "warn"}">${report.isReadyToDeny() ? "Ready to deny" : "Not ready to deny"}</span>
      <span class="muted">Quiet for ${report.quietDays()} of the 30 days needed</span>
    </p>
  </div>
  <div class="columns">
    <div class="stack">
      @template.parts.chart(view = view.chart())
      <section class="card stack tight">
        <h2>Keys and their use</h2>
        @if(report.keys().isEmpty())
          <p class="empty">No API key has been imported or seen for this workspace.</p>
        @else
          <ul class="rows">
            @for(var key : report.keys())
              <li>
                <span>
                  <strong>${LegacyView.nameOf(key)}</strong> <span class="badge">${view.isRemoved(key) ? "removed" : key.key().scope().code().replace("_", " and ")}</span>
                  @if(key.exceededItsScope() && !view.isRemoved(key))
                    <span class="badge bad">A read key that wrote</span>
                  @endif
                </span>
                @if(view.isRemoved(key) && view.mayStillWork(key))
                  <span class="muted small wide">It still works if your platform has kept a copy of it.</span>
                @endif
                @if(key.use() == null)
                  <span class="muted small wide">Never used on a route that the mode covers</span>
                @else
                  @if(view.mayStillWork(key))
                    <a class="button" href="${Links.to("/tokens", "replaces", key.key().id().value())}#create" aria-label="Replace with a token: ${LegacyView.nameOf(key)}">Replace with a token</a>
                  @endif
                  <span class="small wide">${key.use().scopes().isEmpty() ? "No particular scope" : String.join(", ", Scope.namesOf(key.use().scopes()))} on ${LegacyView.shopsOf(key.use())}</span>
                  <span class="muted small wide">Requests: ${key.use().tally().requests()} · Last used @template.parts.time(key.use().lastUsedAt())</span>
                @endif
              </li>
            @endfor
          </ul>
        @endif
      </section>
    </div>
    <form class="card stack" method="post" action="/legacy">
      <input type="hidden" name="account" value="${view.layout().account()}">
      <h2>What deny would break</h2>
      @if(view.keysInUse().isEmpty())
        <p class="notice good">No key that still works has been used in the last 30 days.</p>
      @else
        <p class="notice warn">Whatever uses ${String.join(", ", view.keysInUse().stream().map(LegacyView::nameOf).toList())} would be refused. Give it a token first.</p>
      @endif
      <fieldset>
        <legend>Mode</legend>
        @for(LegacyMode mode : LegacyMode.values())
          <label class="choice">
            <input type="radio" name="mode" value="${mode.code()}" checked="${mode == report.ratchet().mode()}" disabled="${!view.mayChoose(mode)}" required>
            ${List.of("Allow: keys work", "Warn: keys work, and are marked deprecated", "Deny: keys are refused").get(mode.ordinal())}
          </label>
        @endfor
      </fieldset>
      @if(report.ratchet().override() != null)
        <p class="muted small">Your platform is holding the mode at ${report.ratchet().override().code()}. Your choice applies once it lets go.</p>
      @elseif(!view.mayChoose(LegacyMode.ALLOW))
        <p class="muted small">Your platform has set ${report.ratchet().floor().code()}, and you can only be stricter.</p>
      @endif
      <button class="primary">Set the mode</button>
      <p class="muted small">It takes effect at once, and you can change it back.</p>
    </form>
  </div>
`)
