@import dev.storekey.adapters.web.console.page.ErrorPage
@import dev.storekey.adapters.web.console.page.Links
@param ErrorPage view
@template.parts.page(title = view.title(), layout = view.layout(), body = @`
  <h1>${view.title()}</h1>
  @template.parts.problem(problem = view.problem())
  <div class="row">
    @if(view.needsOwnProvider())
      <a class="button primary" href="${Links.to("/auth/start", "account", view.problem().extension("account_id"))}">Go to your company's sign-in</a>
    @endif
    @if(view.needsAnotherPerson())
      <form method="post" action="${Links.to("/logout", "next", Links.here())}" data-sign-out><button class="primary">Sign in as somebody else</button></form>
    @endif
    @if(view.offersSwitch())
      <a class="button" href="${Links.to("/accounts", "next", Links.here())}">Switch workspace</a>
    @endif
    @if(view.isShutOut())
      <form method="post" action="${view.isOfAStore() ? "/store/logout" : "/logout"}" data-sign-out><button>Sign out</button></form>
    @else
      <a class="button" href="${view.isOfAStore() ? "/store" : "/shops"}">Back to the start</a>
    @endif
  </div>
`)
