@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.http.problem.Problem
@import dev.storekey.domain.shared.Reason
@import java.time.Instant
@param EditorViews.Editor view
!{EditorContext context = view.context();}
!{boolean live = context.target().isLive();}
!{Problem problem = view.problem();}
@template.parts.page(title = context.shop().value(), layout = context.layout(), section = "Shops", body = @`
  <div class="heading">
    <div class="stack tight">
      <h1>${context.shop().value()}</h1>
      <p class="row">
        <span class="badge ${live ? "good" : "warn"}">${live ? "Live" : "Staged for theme " + context.theme()}</span>
        <span class="muted">${view.record().snapshot().isSaved() ? "Version " + view.record().snapshot().number() : "Nothing saved: these are the defaults"}</span>
        <span id="publication" aria-live="polite" data-source="${context.link("/publication", "", "")}">@template.editor.Publication(new EditorViews.Publication(view.record()))</span>
      </p>
    </div>
    <form class="row" method="get" action="${context.path()}">
      <input type="hidden" name="shop" value="${context.shop().value()}">
      <input name="theme" value="${context.theme()}" aria-label="Theme ID" placeholder="Theme ID" size="12" pattern="[A-Za-z0-9_\-]{1,64}" required>
      <button>Open staged</button>
      @if(!live)
        <a class="button" href="${context.live().link()}">Open live</a>
      @endif
    </form>
  </div>
  @if(!view.doneText().isEmpty())
    <p class="notice good" role="status" data-done="${view.done()}">${view.doneText()}</p>
  @endif
  @if(problem != null && problem.is(Reason.VERSION_CONFLICT) && !problem.fact("lastUpdated").isEmpty())
    <p class="notice warn" role="alert">
      Not saved: ${context.layout().nameOf(problem.fact("updatedBy"), problem.fact("updatedByDisplay"))} saved version ${problem.fact("currentVersion")} on
      @template.parts.time(Instant.parse(problem.fact("lastUpdated")))
      @if(view.isUnsaved())
        while you were editing. Your edit is still here, and saving it again replaces theirs.
        <a href="${context.link("", "version", problem.fact("currentVersion"))}" target="_blank">See what they changed</a>
      @endif
    </p>
  @else
    @template.parts.problem(problem = problem)
  @endif
  <div class="columns">
    <%-- Going back must not restore old text into a form that now expects a newer version. --%>
    <form id="editor" class="card stack" method="post" action="${context.link()}" autocomplete="off" data-unsaved="${String.valueOf(view.isUnsaved())}">
      <input type="hidden" name="base" value="${view.base()}">
      <label for="text">Settings (JSON)</label>
      <textarea id="text" class="code" name="text" rows="20" wrap="off" spellcheck="false" autocapitalize="none" aria-describedby="check" readonly="${!context.mayWrite()}">${view.text()}</textarea>
      <div id="check" class="check" aria-live="polite"></div>
      <div class="row">
        <button id="save" class="primary" name="do" value="save" disabled="${!context.mayWrite()}" aria-describedby="limits">${live ? "Review and save" : "Save to theme"}</button>
        @if(view.hasDeploy())
          <button form="other" name="do" value="rollback" disabled="${!context.mayWrite()}" aria-describedby="limits">Roll back last deploy</button>
        @elseif(!live && view.record().snapshot().isSaved())
          <button form="other" name="do" value="deploy" disabled="${!context.mayDeploy()}" aria-describedby="limits">Deploy to live</button>
          <button form="other" class="danger" name="do" value="discard" disabled="${!context.mayWrite()}" aria-describedby="limits">Delete staged</button>
        @endif
      </div>
      <p id="limits" class="muted small">${context.limits().isEmpty() ? "You see the difference before anything goes live." : context.limits()}</p>
    </form>
    <form id="other" method="post" action="${context.link()}" hidden>
      <input type="hidden" name="base" value="${view.record().snapshot().number()}">
    </form>
    <div class="stack">
      @template.parts.history(context = context, history = view.history())
      <section class="card stack tight">
        <h2>Fields</h2>
        <div id="fields" aria-live="polite" data-source="${context.link("/fields", "", "")}"><p class="empty">Loading the fields…</p></div>
      </section>
    </div>
  </div>
  <script type="module" src="/assets/editor.js"></script>
`)
