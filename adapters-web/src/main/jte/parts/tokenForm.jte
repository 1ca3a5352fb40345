@import dev.storekey.adapters.web.console.token.GrantChoices
@import dev.storekey.adapters.web.console.token.GrantForm
@param GrantChoices choices
@param GrantForm grantForm
!{var rules = choices.layout().viewer().rules();}
<label>Name <input name="name" value="${grantForm.name()}" maxlength="200" placeholder="Nightly backup" required></label>
@template.parts.rights(choices = choices, grantForm = grantForm)
<label>Expires after, in days <input type="number" name="expires_in_days" value="${grantForm.days().isEmpty() ? String.valueOf(rules.usualToken().toDays()) : grantForm.days()}" min="1" max="${rules.maxTokenDays()}" required></label>
