@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.adapters.web.console.token.GrantForm
@import dev.storekey.domain.access.Scope
@param GrantChoices choices
@param GrantForm grantForm
@param String holder = "token"
<input type="hidden" name="account" value="${choices.layout().account()}">
<fieldset>
  <legend>Scopes</legend>
  @for(Scope scope : choices.scopesInOrder())
    !{boolean held = choices.held().contains(scope);}
    <label class="choice">
      <input type="checkbox" name="scopes" value="${scope.name()}" checked="${held && grantForm.scopes().contains(scope.name())}" disabled="${!held}">
      <span><code>${scope.name()}</code> <span class="muted small">${held ? choices.describe(scope) : choices.whyNotHeld()}</span></span>
    </label>
  @endfor
  @if(choices.scopes().contains(Scope.SETTINGS_DEPLOY_LIVE))
    <p class="muted small">Without <code>settings:deploy_live</code>, the ${holder} cannot push live.${choices.scopes().contains(Scope.SETTINGS_WRITE) && choices.held().contains(Scope.SETTINGS_WRITE) ? " It can still save to a staged theme." : ""}</p>
    @if(choices.layout().viewer().rules().needApproval())
      <p class="muted small">Live changes need approval in this workspace, so with it the ${holder} can only roll a deploy back.</p>
    @elseif(choices.held().contains(Scope.SETTINGS_DEPLOY_LIVE))
      <p class="notice warn small deploy-warning">${holder.equals("token") ? "Whoever holds this token" : "This app"} can change what shoppers see, with no review. Bind it to few shops${holder.equals("token") ? ", and keep its life short" : ""}.</p>
    @elseif(!choices.layout().gainsBySigningIn())
      <p class="muted small">${choices.holder()} cannot change the live shop, so neither can a token.</p>
    @endif
  @endif
</fieldset>
@template.parts.shopPicker(choices = choices.shops(), picked = grantForm.shops())
