@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.token.TokenViews
@param TokenViews.Apps view
!{var layout = view.layout();}
@template.parts.page(title = "Apps", layout = layout, section = Section.APPS, body = @`
  <div class="stack tight">
    <h1>Apps and agents</h1>
    <p class="muted">Each acts for the person who connected it, and can never do more than they can.</p>
  </div>
  @template.parts.problem(problem = view.problem())
  @if(view.asked() != null)
    <section class="card stack tight">
      <h2>The app that you looked up</h2>
      <ul class="rows">@template.parts.appDecision(app = view.asked(), account = layout.account())</ul>
    </section>
  @endif
  <div class="columns">
    @template.parts.tokens(rows = view.rows(), heading = "Connected", empty = "No app is connected.")
    <div class="stack">
      <div class="card">@template.parts.copy(id = "mcp", label = "To connect an AI agent, give it this address as an MCP server.", text = view.mcp())</div>
      @if(layout.isOwner())
        <section class="card stack tight">
          <h2>Approve or block</h2>
          <p class="muted small">An approved app can be allowed to change live shops. A blocked one stops at once, for everybody. The <a href="/workspace/rules">rules</a> say whether other apps may connect.</p>
          @if(!view.known().isEmpty())
            <ul class="rows">
              @for(var app : view.known())
                @template.parts.appDecision(app = app, account = layout.account())
              @endfor
            </ul>
          @endif
          <form class="stack tight" action="/apps">
            <label>Another app's id <input name="client_id" maxlength="255" required></label>
            <div><button>Look it up</button></div>
          </form>
        </section>
      @endif
    </div>
  </div>
`)
