@import dev.storekey.adapters.web.console.login.LoginViews
@import dev.storekey.adapters.web.console.page.ShopChoices
@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.adapters.web.console.team.TeamViews
@param LoginViews.Invited view
!{var terms = view.invitation().invite().terms();}
!{var member = view.invitation().member();}
@template.parts.page(title = "An invite", layout = view.layout(), body = @`
  <h1>${member == null ? "Join" : "You are a member of"} ${view.invitation().account().name()}</h1>
  <form class="${view.layout() == null ? "stack" : "card stack"}" method="post" action="${view.path()}">
    @if(member == null)
      <p>You are invited as <strong>${RoleWords.nameOf(terms.role())}</strong> on ${ShopChoices.summaryOf(terms.shops())}${TeamViews.durationOf(terms)}, and are signed in as ${view.name()}.</p>
    @else
      <p>Your role there is <strong>${RoleWords.nameOf(member.role())}</strong>, and you are signed in as ${view.name()}.</p>
    @endif
    <input type="hidden" name="token" value="${view.token().reveal()}">
    <div class="row">
      <button class="primary">${member == null ? "Accept" : "Open the workspace"}</button>
      <a class="button" href="${view.notNow()}">Not now</a>
    </div>
  </form>
`)
