@import dev.storekey.adapters.web.console.Views
@import dev.storekey.domain.access.Scope
@import dev.storekey.domain.token.TokenRequest
@param Views.Tokens view
<form class="card stack" method="post" action="/tokens">
  <h2>Create a token</h2>
  <input type="hidden" name="account" value="${view.frame().account()}">
  <label>Name <input name="name" value="${view.valueOf("name", "")}" maxlength="200" placeholder="Nightly backup" required></label>
  <fieldset>
    <legend>Scopes</legend>
    @for(Scope scope : view.scopes())
      <label class="choice">
        <input type="checkbox" name="scopes" value="${scope.name()}" checked="${view.isTicked("scopes", scope.name(), TokenRequest.DEFAULT_SCOPES.contains(scope))}" disabled="${!view.frame().holds(scope)}">
        <code>${scope.name()}</code>
      </label>
    @endfor
    <p class="muted small">Without <code>settings:deploy_live</code>, the token cannot push live. It can still save to a staged theme.</p>
    @if(view.frame().holds(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="notice warn small deploy-warning">Whoever holds this token can change what shoppers see, with no review. Bind it to few shops, and keep its life short.</p>
    @else
      <p class="muted small">Your role cannot change the live shop, so neither can your tokens.</p>
    @endif
  </fieldset>
  <fieldset>
    <legend>Shops</legend>
    <label class="choice"><input type="radio" name="reach" value="all" checked="${view.isTicked("reach", "all", true)}"> All shops, including later ones</label>
    <label class="choice"><input type="radio" name="reach" value="some" checked="${view.isTicked("reach", "some", false)}"> Only some</label>
    <div class="some-shops">
      @for(var shop : view.shops())
        <label class="choice"><input type="checkbox" name="shops" value="${shop.domain().value()}" checked="${view.isTicked("shops", shop.domain().value(), false)}"> ${shop.domain().value()}</label>
      @endfor
    </div>
  </fieldset>
  <label>Expires after, in days <input type="number" name="expires_in_days" value="${view.valueOf("expires_in_days", "90")}" min="1" max="365" required></label>
  <button class="primary">Create token</button>
</form>
