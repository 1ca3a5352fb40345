@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.adapters.web.console.token.GrantForm
@import dev.storekey.domain.access.Scope
@param GrantChoices choices
@param GrantForm grantForm
<input type="hidden" name="account" value="${choices.layout().account()}">
<fieldset>
  <legend>Scopes</legend>
  @for(Scope scope : choices.scopesInOrder())
    !{boolean held = choices.layout().holds(scope);}
    <label class="choice">
      <input type="checkbox" name="scopes" value="${scope.name()}" checked="${held && grantForm.scopes().contains(scope.name())}" disabled="${!held}">
      <span><code>${scope.name()}</code> <span class="muted small">${held ? choices.describe(scope) : "Your role does not have this"}</span></span>
    </label>
  @endfor
  @if(choices.scopes().contains(Scope.SETTINGS_DEPLOY_LIVE))
    <p class="muted small">Without <code>settings:deploy_live</code>, the token cannot push live.${choices.scopes().contains(Scope.SETTINGS_WRITE) ? " It can still save to a staged theme." : ""}</p>
    @if(choices.layout().holds(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="notice warn small deploy-warning">Whoever holds this token can change what shoppers see, with no review. Bind it to few shops, and keep its life short.</p>
    @else
      <p class="muted small">Your role cannot change the live shop, so neither can your tokens.</p>
    @endif
  @endif
</fieldset>
<fieldset>
  <legend>Shops</legend>
  @if(choices.allShops())
    <label class="choice"><input type="radio" name="reach" value="all" checked="${grantForm.allShops()}"> All shops, including later ones</label>
    <label class="choice"><input type="radio" name="reach" value="some" checked="${!grantForm.allShops()}"> Only some</label>
  @endif
  <div class="${choices.allShops() ? "some-shops" : ""}">
    @for(String shop : choices.shops())
      <label class="choice"><input type="checkbox" name="shops" value="${shop}" checked="${grantForm.shops().contains(shop)}"> ${shop}</label>
    @endfor
  </div>
</fieldset>
