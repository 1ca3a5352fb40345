@import dev.storekey.adapters.web.console.team.TeamViews
@import java.util.Locale
@param TeamViews.Invited view
!{var member = view.invitation().member();}
@template.parts.page(title = "An invite", layout = view.layout(), body = @`
  <h1>${member == null ? "Join" : "You are a member of"} ${view.invitation().account().name()}</h1>
  <form class="card stack" method="post" action="/invite">
    @if(member == null)
      <p>You are invited as <strong>${view.invitation().invite().terms().role().name().toLowerCase(Locale.ROOT)}</strong>, and are signed in as ${view.layout().name()}.</p>
    @else
      <p>Your role there is <strong>${member.role().name().toLowerCase(Locale.ROOT)}</strong>, and you are signed in as ${view.layout().name()}.</p>
    @endif
    <input type="hidden" name="token" value="${view.token().reveal()}">
    <div class="row">
      <button class="primary">${member == null ? "Accept" : "Open the workspace"}</button>
      <a class="button" href="/shops">Not now</a>
    </div>
  </form>
`)
