@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.SingleSignOnView
@param SingleSignOnView view
@template.parts.page(title = "Single sign-on", layout = view.layout(), section = Section.SINGLE_SIGN_ON, body = @`
  <h1>Single sign-on</h1>
  @if(view.state() == null)
    <p class="card empty">Your staff can sign in with your own Okta, Entra or other identity provider, and lose access when they leave. Ask your platform to connect it.</p>
  @else
    !{var connection = view.state().connection();}
    !{var token = connection.scimToken();}
    <div class="columns">
      <section class="card stack">
        <div class="heading">
          <h2>Provisioning by SCIM</h2>
          @if(token != null)
            <span class="badge ${view.state().holds() ? "good" : "bad"}">${view.state().holds() ? "active" : "orphaned"}</span>
          @endif
        </div>
        <p class="muted">With this address and a token, your identity provider adds and removes members. People it has sent so far: ${view.state().users()}.</p>
        @template.parts.copy(id = "url", label = "The address", text = view.scimUrl())
        @if(view.newToken() != null)
          @template.parts.copy(id = "secret", label = "The token", text = view.newToken().reveal())
          <p class="notice warn" data-shown-once="/team/sso">Copy it now. Storekey keeps only a hash, and cannot show it again.</p>
        @endif
        @if(token != null && view.state().holds())
          <p class="muted small">The token was made on @template.parts.time(token.createdAt()). It can add and change people while ${view.names().of(token.holder().user())} is an owner.</p>
        @elseif(token != null)
          <p class="muted small">Its last holder may have a copy, and could remove people with it. Adopt it only if you are sure that nobody who has left has one.</p>
        @endif
        <div class="row">
          <form method="post" action="/team/sso/token" data-confirm="${token == null ? null : "Replace the token? The old one stops at once."}">
            <button class="${token == null ? "primary" : ""}" name="account" value="${view.layout().account()}">${token == null ? "Create token" : "Replace token"}</button>
          </form>
          @if(token != null)
            @if(!view.state().holds() || !token.holder().user().equals(view.viewer()))
              <form method="post" action="/team/sso/adopt"><button name="account" value="${view.layout().account()}">Adopt token</button></form>
            @endif
            <form method="post" action="/team/sso/revoke" data-confirm="Revoke the token? People who leave your company are then no longer removed.">
              <button class="danger" name="account" value="${view.layout().account()}">Revoke token</button>
            </form>
          @endif
        </div>
      </section>
      <div class="stack">
        <section class="card stack tight">
          @template.parts.connection(connection = connection)
          <p class="muted small">Only your platform can change this.</p>
        </section>
        <section class="card">@template.parts.copy(id = "link", label = "Your staff's link to sign in", text = view.server() + Links.to("/auth/start", "account", view.layout().account()))</section>
      </div>
    </div>
  @endif
`)
