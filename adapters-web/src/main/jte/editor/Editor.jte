@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.editor.EditorContext
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.http.problem.Problem
@import dev.storekey.domain.shared.Reason
@import java.time.Instant
@import dev.storekey.adapters.web.console.editor.VersionField
@param EditorViews.Editor view
!{EditorContext context = view.context();}
!{boolean live = context.target().isLive();}
!{Problem problem = view.problem();}
!{EditorViews.Conflict conflict = view.conflict();}
@template.parts.page(title = context.shopName(), layout = context.layout(), section = Section.SHOPS, body = @`
  <div class="heading">
    <div class="stack tight">
      <h1>${context.shopName()}</h1>
      @if(context.isSandbox())
        <p class="muted small">Any JSON object will do here, such as <code>{"results": {"perPage": 48}}</code>. Scripts know this shop as <code>${context.shop().value()}</code>.</p>
      @endif
      <p class="row">
        <span class="badge ${live ? "good" : "warn"}">${live ? "Live" : "Staged for theme " + context.theme()}</span>
        <span class="muted">${view.state()}</span>
        <span id="publication" aria-live="polite" data-source="${context.link("/publication", "", "")}">@template.editor.Publication(new EditorViews.Publication(view.record()))</span>
      </p>
    </div>
    @if(!live)
      <a class="button" href="${context.live().link()}">Open live</a>
    @endif
  </div>
  @if(conflict != null && conflict.restarted())
    <p class="notice warn" role="alert">
      Not saved: this shop's history has started again while you were editing, as it does when the workspace is reset.
      Your edit is still here, and saving it again replaces what is there now.
      <a href="${context.link("", "since", "0")}" target="_blank">See what is there now</a>
    </p>
  @elseif(problem != null && problem.is(Reason.VERSION_CONFLICT) && !problem.extension("lastUpdated").isEmpty())
    <p class="notice warn" role="alert">
      ${conflict == null ? "Nothing was changed" : "Not saved"}: ${context.layout().nameOf(problem.extension("updatedBy"), problem.extension("updatedByDisplay"))} saved version ${problem.extension("currentVersion")} on
      @template.parts.time(Instant.parse(problem.extension("lastUpdated")))
      @if(conflict != null)
        while you were editing. Your edit is still here, and saving it again replaces all that was saved since you began.
        <a href="${context.link("", "since", String.valueOf(conflict.since()))}" target="_blank">See what they changed</a>
      @endif
    </p>
  @else
    @template.parts.problem(problem = problem)
  @endif
  @if(view.stored().behindLive())
    <p class="notice plain">
      The live shop has changes that this theme does not have.
      <a href="${context.link("", "compare", "live")}">See the live changes</a>
    </p>
  @endif
  @template.parts.requests(list = view.waiting().requests(), linkOf = context::linkTo)
  @if(view.waiting().requests().next() != null && !context.layout().isStore())
    <p class="muted small"><a href="/requests">More requests are waiting</a></p>
  @endif
  @template.parts.waiting(view = view)
  @if(!context.limits().isEmpty())
    <p id="limits" class="notice plain">
      ${context.limits()}
      @if(live && !context.mayEdit())
        <a href="#themes">Go to staged themes</a>
      @endif
    </p>
  @endif
  <div class="columns">
    <%-- Going back must not restore old text into a form that now expects a newer version. --%>
    <form id="editor" class="card stack tight" method="post" action="${context.link()}" autocomplete="off" data-unsaved="${String.valueOf(view.isUnsaved())}" data-author="${context.layout().account()} ${context.layout().viewer().id().value()}">
      <input type="hidden" name="base" value="${VersionField.of(view.edit().base())}">
      <input type="hidden" name="start" value="${VersionField.of(view.edit().start())}">
      <div class="heading">
        <label for="text">Settings (JSON)</label>
        <div class="row">
          <button id="save" class="primary" name="do" value="${context.proposes() ? "ask-to-save" : "save"}" disabled="${!context.mayEdit()}">${context.proposes() ? "Ask for approval" : live ? "Review and save" : "Save to theme"}</button>
          @if(view.stored().offersRollback())
            <button form="other" name="do" value="rollback" disabled="${!context.mayWrite()}">Roll back last deploy</button>
          @elseif(!live && view.record().snapshot().isSaved())
            @if(context.asks())
              <button form="other" name="do" value="ask">Ask for approval</button>
            @elseif(!context.needsApproval())
              <button form="other" name="do" value="deploy" disabled="${!context.mayDeploy()}">Review and deploy</button>
            @endif
            <button form="other" class="danger" name="do" value="discard" disabled="${!context.mayWrite()}">Delete staged</button>
          @endif
        </div>
      </div>
      <div id="check" class="check" aria-live="polite"></div>
      <textarea id="text" class="code" name="text" rows="20" wrap="off" spellcheck="false" autocapitalize="none" aria-describedby="check" readonly="${!context.mayEdit()}">${view.edit().text()}</textarea>
    </form>
    <form id="other" method="post" action="${context.link()}" hidden>
      <input type="hidden" name="base" value="${VersionField.of(view.record().name())}">
    </form>
    <div class="stack">
      @template.parts.themes(view = view)
      @template.parts.history(context = context, history = view.history())
      <section class="card stack tight">
        <h2>Fields</h2>
        <p class="muted small">What this shop's search knows about each product. Where a setting searches, sorts or filters by a field, use one of these names.</p>
        <div id="fields" aria-live="polite" data-source="${context.link("/fields", "", "")}"><p class="empty">Loading the fields…</p></div>
      </section>
    </div>
  </div>
  <link rel="stylesheet" href="/assets/ace.css">
  <link rel="stylesheet" href="/assets/code-editor.css">
  <script defer src="/assets/ace.js"></script>
  <script type="module" src="/assets/editor.js"></script>
`)
