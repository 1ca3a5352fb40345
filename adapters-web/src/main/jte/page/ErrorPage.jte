@import dev.storekey.adapters.web.console.page.ErrorPage
@import dev.storekey.adapters.web.console.page.Links
@param ErrorPage view
!{int status = view.problem().status();}
!{String title = view.needsOwnProvider() ? "Use your company's sign-in" : view.logoutPath() != null ? "Workspace suspended" : status == 404 ? "Not found" : status == 403 ? "You cannot do that here" : status >= 500 ? "Something is not answering" : "That did not work";}
@template.parts.page(title = title, layout = view.layout(), body = @`
  <h1>${title}</h1>
  @template.parts.problem(problem = view.problem())
  @if(view.needsOwnProvider())
    <a class="button primary" href="${Links.to("/auth/start", "account", view.problem().extension("account_id"))}">Go to your company's sign-in</a>
  @endif
  @if(view.logoutPath() != null)
    <form method="post" action="${view.logoutPath()}" data-sign-out><button>Sign out</button></form>
  @else
    <p><a class="button" href="${view.layout() != null && view.layout().isStore() ? "/store" : "/shops"}">Back to the start</a></p>
  @endif
`)
