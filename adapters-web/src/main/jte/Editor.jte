@import dev.storekey.adapters.web.console.Desk
@import dev.storekey.adapters.web.console.EditorViews
@import dev.storekey.adapters.web.console.Views
@import dev.storekey.adapters.web.http.Problem
@import dev.storekey.domain.shared.Reason
@import java.time.Instant
@param EditorViews.Editor view
!{Desk desk = view.desk();}
!{boolean live = desk.target().isLive();}
!{Problem problem = view.problem();}
@template.parts.page(title = desk.shop().value(), frame = desk.frame(), section = "Shops", body = @`
  <div class="heading">
    <div class="stack tight">
      <h1>${desk.shop().value()}</h1>
      <p class="row">
        <span class="badge ${live ? "good" : "warn"}">${live ? "Live" : "Staged for theme " + desk.theme()}</span>
        <span class="muted">${view.record().snapshot().isSaved() ? "Version " + view.record().snapshot().number() : "Nothing saved: these are the defaults"}</span>
        <span id="publication" aria-live="polite" data-source="${desk.link("/publication", "", "")}">@template.Publication(new Views.Publication(view.record()))</span>
      </p>
    </div>
    <form class="row" method="get" action="${desk.path()}">
      <input type="hidden" name="shop" value="${desk.shop().value()}">
      <input name="theme" value="${desk.theme()}" aria-label="Theme ID" placeholder="Theme ID" size="12" pattern="[A-Za-z0-9_\-]{1,64}" required>
      <button>Open staged</button>
      @if(!live)
        <a class="button" href="${desk.live().link()}">Open live</a>
      @endif
    </form>
  </div>
  @if(!view.doneText().isEmpty())
    <p class="notice good" role="status" data-done="${view.done()}">${view.doneText()}</p>
  @endif
  @if(problem != null && problem.is(Reason.VERSION_CONFLICT) && !problem.fact("lastUpdated").isEmpty())
    <p class="notice warn" role="alert">
      Not saved: ${desk.frame().nameOf(problem.fact("updatedBy"), problem.fact("updatedByDisplay"))} saved version ${problem.fact("currentVersion")} on
      @template.parts.time(Instant.parse(problem.fact("lastUpdated")))
      @if(view.isUnsaved())
        while you were editing. Your edit is still here, and saving it again replaces theirs.
        <a href="${desk.link("", "version", problem.fact("currentVersion"))}" target="_blank">See what they changed</a>
      @endif
    </p>
  @else
    @template.parts.problem(problem = problem)
  @endif
  <div class="columns">
    <%-- Going back must not restore old text into a form that now expects a newer version. --%>
    <form id="editor" class="card stack" method="post" action="${desk.link()}" autocomplete="off" data-unsaved="${String.valueOf(view.isUnsaved())}">
      <input type="hidden" name="base" value="${view.base()}">
      <label for="text">Settings (JSON)</label>
      <textarea id="text" class="code" name="text" rows="20" wrap="off" spellcheck="false" autocapitalize="none" aria-describedby="check" readonly="${!desk.mayWrite()}">${view.text()}</textarea>
      <div id="check" class="check" aria-live="polite"></div>
      <div class="row">
        <button id="save" class="primary" name="do" value="save" disabled="${!desk.mayWrite()}" aria-describedby="limits">${live ? "Review and save" : "Save to theme"}</button>
        @if(view.hasDeploy())
          <button form="other" name="do" value="rollback" disabled="${!desk.mayWrite()}" aria-describedby="limits">Roll back last deploy</button>
        @elseif(!live && view.record().snapshot().isSaved())
          <button form="other" name="do" value="deploy" disabled="${!desk.mayDeploy()}" aria-describedby="limits">Deploy to live</button>
          <button form="other" class="danger" name="do" value="discard">Delete staged</button>
        @endif
      </div>
      <p id="limits" class="muted small">
        @if(desk.mayDeploy())
          You see the difference before anything goes live.
        @else
          Your role cannot change the live shop. Save to a staged theme, and ask an owner or a member to deploy it.
        @endif
      </p>
    </form>
    <form id="other" method="post" action="${desk.link()}" hidden>
      <input type="hidden" name="base" value="${view.record().snapshot().number()}">
    </form>
    <div class="stack">
      @template.parts.history(desk = desk, history = view.history())
      <section class="card stack tight">
        <h2>Fields</h2>
        <div id="fields" aria-live="polite" data-source="${desk.link("/fields", "", "")}"><p class="empty">Loading the fields…</p></div>
      </section>
    </div>
  </div>
  <script type="module" src="/assets/editor.js"></script>
`)
