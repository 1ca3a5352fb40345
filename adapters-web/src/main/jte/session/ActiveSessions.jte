@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.SessionWords
@import dev.storekey.adapters.web.console.session.ActiveSessions
@param ActiveSessions view
@template.parts.page(title = "Sessions", layout = view.layout(), section = Section.SESSIONS, body = @`
  <div class="heading">
    <div class="stack tight">
      <h1>Your sessions</h1>
      <p class="muted">Where you are signed in to this workspace. End any that you do not recognise.</p>
    </div>
    <form method="post" action="/sessions/others" data-confirm="Sign out of every other browser and app, in all of your workspaces?">
      <button class="danger">Sign out everywhere else</button>
    </form>
  </div>
  <ul class="card rows">
    @for(var session : view.sessions().items())
      !{String device = SessionWords.deviceOf(session);}
      <li>
        <span class="grow">
          <strong>${device}</strong>
          @if(session.id().equals(view.current()))
            <span class="badge good">This browser</span>
          @endif
        </span>
        <form method="post" action="/sessions"><button class="danger" name="sid" value="${session.id().value()}" aria-label="End the session of ${device}">End</button></form>
        @template.parts.sessionTimes(session = session)
      </li>
    @endfor
  </ul>
  @template.parts.more(path = "/sessions", list = view.sessions())
`)
