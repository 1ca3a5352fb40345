@import dev.storekey.adapters.web.console.login.LoginViews
@import dev.storekey.adapters.web.console.page.Links
@param LoginViews.KeyLogin view
@template.parts.page(title = "Use an API key", body = @`
  <h1>Use an API key</h1>
  <p class="muted">Changes are recorded under the key, and not under your name.</p>
  @template.parts.problem(problem = view.problem())
  <form class="stack" method="post" action="/login/key">
    <input type="hidden" name="next" value="${view.next()}">
    <label>API key <input type="password" name="key" autocomplete="off" required autofocus></label>
    <button class="primary">Sign in</button>
  </form>
  <p class="center small"><a href="${Links.to("/", "next", view.next())}">Sign in as yourself</a></p>
`)
