@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.account.WorkspaceView
@param WorkspaceView view
!{String id = view.layout().account();}
@template.parts.page(title = "Workspace", layout = view.layout(), section = Section.GENERAL, body = @`
  <div class="stack narrow">
    <h1>Workspace</h1>
    @template.parts.problem(problem = view.problem())
    <section class="card stack">
      <form class="stack tight" method="post" action="/workspace/name">
        <input type="hidden" name="account" value="${id}">
        <div class="inline">
          <label>Name <input name="name" value="${view.name()}" maxlength="200" aria-describedby="name-hint"></label>
          <button class="primary">Save name</button>
        </div>
        <p id="name-hint" class="muted small">Your team sees it here and in invites. Leave it empty to show the ID.</p>
      </form>
      <div class="stack tight">
        @template.parts.copy(id = "id", label = "ID", text = id)
        <p class="muted small">Your platform and your scripts know the workspace by this. It never changes.</p>
      </div>
    </section>
    <form class="card stack tight" method="post" action="/export" data-download>
      <h2>Export</h2>
      <input type="hidden" name="account" value="${id}">
      <p class="muted small">One file with the members, roles, shops, every version of their settings, the tokens and the audit trail. It holds no secret.</p>
      <div><button>Export the whole workspace</button></div>
    </form>
    <form class="card stack tight" method="post" action="/workspace/reset">
      <h2>Reset</h2>
      <input type="hidden" name="account" value="${id}">
      <p class="notice warn small">This erases every shop's live and staged settings, their history, and any other data that your platform keeps in the workspace. It cannot be taken back, so export first.</p>
      <p class="muted small">Members, shops, tokens and the audit trail stay.</p>
      <div class="inline">
        <label><span>Type <code>${id}</code> to confirm</span> <input name="typed" autocomplete="off" autocapitalize="none" spellcheck="false" required></label>
        <button class="danger">Reset workspace</button>
      </div>
    </form>
  </div>
`)
