@import dev.storekey.adapters.web.console.session.ActiveSessions
@param ActiveSessions view
@template.parts.page(title = "Sessions", layout = view.layout(), section = "Sessions", body = @`
  <div class="stack tight">
    <h1>Active sessions</h1>
    <p class="muted">Where you are signed in to this account. Revoke any that you do not recognise.</p>
  </div>
  @template.parts.done(done = view.done())
  <ul class="card rows">
    @for(var session : view.sessions().items())
      <li>
        <span>
          <strong>${session.device().address()}</strong> <span class="badge">${session.kind().code()}</span>
          @if(session.id().equals(view.current()))
            <span class="badge good">This browser</span>
          @endif
        </span>
        <form method="post" action="/sessions"><button class="danger" name="sid" value="${session.id().value()}">Revoke</button></form>
        <span class="small wide">${session.device().userAgent()}</span>
        <span class="muted small wide">Signed in @template.parts.time(session.startedAt())</span>
      </li>
    @endfor
  </ul>
  @template.parts.more(path = "/sessions", list = view.sessions())
`)
