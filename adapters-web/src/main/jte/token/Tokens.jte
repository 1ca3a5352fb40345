@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.token.TokenViews
@param TokenViews.Tokens view
@template.parts.page(title = "Tokens", layout = view.choices().layout(), section = Section.TOKENS, body = @`
  <div class="stack tight">
    <h1>CLI tokens</h1>
    <p class="muted">
      For scripts. A token can never do more than its creator can. On a laptop, run <code>storekey login</code> instead.
      @if(view.choices().layout().isOwner())
        For CI, <a href="/trusts">trust the repository</a>, and for an integration create a <a href="/team/service-accounts">service account</a>.
      @else
        For CI or an integration, ask an owner.
      @endif
    </p>
  </div>
  @template.parts.problem(problem = view.problem())
  <div class="columns">
    @template.parts.tokens(rows = view.rows())
    @if(view.choices().layout().hasSomeShop())
      <form id="create" class="card stack" method="post" action="/tokens">
        <h2>Create a token</h2>
        @if(view.replacing())
          <p class="notice good small">Filled in with what the API key was seen to use. Add whatever it needs only rarely.</p>
        @endif
        @template.parts.tokenForm(choices = view.choices(), grantForm = view.grantForm())
        <button class="primary">Create token</button>
      </form>
    @else
      <p class="card muted">This sign-in covers no shop, so it cannot create a token.</p>
    @endif
  </div>
`)
