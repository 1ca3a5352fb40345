@import dev.storekey.adapters.web.oauth.OAuthViews
@param OAuthViews.FaultyRequest view
@template.parts.page(title = "The app cannot connect", body = @`
  <h1>The app cannot connect</h1>
  @template.parts.problem(problem = view.problem())
  <p>It was given nothing. Go back to it only if you know ${view.host()}.</p>
  <p><a class="button" href="${view.link()}">Go back to ${view.host()}</a></p>
`)
