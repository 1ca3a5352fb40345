@import dev.storekey.adapters.web.console.team.AccessChoices
@import dev.storekey.adapters.web.console.team.AccessForm
@import dev.storekey.adapters.web.console.team.RoleWords
@param AccessChoices choices
@param AccessForm form
<fieldset>
  <legend>Role</legend>
  <div class="roles ${choices.roles().size() > 6 ? "options" : ""}">
    @for(var listed : choices.roles())
      <label class="choice">
        <input type="radio" name="role" value="${listed.role().name()}" checked="${listed.role().name().equals(form.role())}" required>
        <span><strong>${RoleWords.nameOf(listed.role())}</strong> <span class="muted small">${choices.words().summaryOf(listed)}</span></span>
      </label>
    @endfor
  </div>
</fieldset>
@template.parts.shopPicker(choices = choices.shops(), picked = form.shops())
