@import dev.storekey.adapters.web.console.Draft
@import dev.storekey.adapters.web.console.Offer
@import dev.storekey.domain.access.Scope
@param Offer offer
@param Draft draft
<input type="hidden" name="account" value="${offer.frame().account()}">
<fieldset>
  <legend>Scopes</legend>
  @for(Scope scope : offer.scopesInOrder())
    !{boolean held = offer.frame().holds(scope);}
    <label class="choice">
      <input type="checkbox" name="scopes" value="${scope.name()}" checked="${held && draft.scopes().contains(scope.name())}" disabled="${!held}">
      <span><code>${scope.name()}</code> <span class="muted small">${held ? offer.describe(scope) : "Your role does not have this"}</span></span>
    </label>
  @endfor
  @if(offer.scopes().contains(Scope.SETTINGS_DEPLOY_LIVE))
    <p class="muted small">Without <code>settings:deploy_live</code>, the token cannot push live.${offer.scopes().contains(Scope.SETTINGS_WRITE) ? " It can still save to a staged theme." : ""}</p>
    @if(offer.frame().holds(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="notice warn small deploy-warning">Whoever holds this token can change what shoppers see, with no review. Bind it to few shops, and keep its life short.</p>
    @else
      <p class="muted small">Your role cannot change the live shop, so neither can your tokens.</p>
    @endif
  @endif
</fieldset>
<fieldset>
  <legend>Shops</legend>
  @if(offer.allShops())
    <label class="choice"><input type="radio" name="reach" value="all" checked="${draft.allShops()}"> All shops, including later ones</label>
    <label class="choice"><input type="radio" name="reach" value="some" checked="${!draft.allShops()}"> Only some</label>
  @endif
  <div class="${offer.allShops() ? "some-shops" : ""}">
    @for(String shop : offer.shops())
      <label class="choice"><input type="checkbox" name="shops" value="${shop}" checked="${draft.shops().contains(shop)}"> ${shop}</label>
    @endfor
  </div>
</fieldset>
