@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.SessionWords
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.TeamSessions view
@template.parts.page(title = "Who is signed in", layout = view.layout(), section = Section.SIGNED_IN, body = @`
  <h1>Who is signed in</h1>
  <p class="muted">Ending a session signs that browser or app out. The person can sign in again, unless you remove them.</p>
  <ul class="card rows">
    @for(var listed : view.sessions().items())
      !{var session = listed.session();}
      !{String name = TeamViews.nameOf(listed.member());}
      <li>
        <span class="grow">
          <strong>${name}</strong> · ${SessionWords.deviceOf(session)}
          @if(session.id().equals(view.current()))
            <span class="badge good">This browser</span>
          @endif
        </span>
        <form method="post" action="/team/sessions"><button class="danger" name="sid" value="${session.id().value()}" aria-label="End a session of ${name}">End</button></form>
        @template.parts.sessionTimes(session = session)
      </li>
    @else
      <li class="muted">None on this page.</li>
    @endfor
  </ul>
  @template.parts.more(path = "/team/sessions", list = view.sessions())
`)
