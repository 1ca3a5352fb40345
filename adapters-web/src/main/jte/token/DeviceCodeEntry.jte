@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.token.TokenViews
@param TokenViews.DeviceCodeEntry view
@template.parts.page(title = "Sign in a terminal", layout = view.layout(), section = Section.TOKENS, body = @`
  <form class="card stack narrow" method="get" action="/device">
    <h1>Sign in a terminal</h1>
    @template.parts.problem(problem = view.problem())
    <label><span>The code that <code>storekey login</code> shows</span> <input name="user_code" value="${view.typed()}" placeholder="BCDF-GHJK" autocomplete="off" autocapitalize="characters" spellcheck="false" required autofocus></label>
    <button class="primary">Continue</button>
    <p class="muted small">The token is for ${view.layout().accountName()}. <a href="${Links.to("/accounts", "next", Links.to("/device", "user_code", view.typed()))}">Switch workspace</a></p>
  </form>
`)
