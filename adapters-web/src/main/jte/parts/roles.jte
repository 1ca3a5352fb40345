@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Roles view
@param String account
@param String path
@param String page
@param boolean editable
!{var form = view.form();}
@template.parts.problem(problem = view.problem())
<div class="${editable ? "columns" : "stack"}">
  <section class="card stack tight">
    <h2>What each allows</h2>
    <ul class="rows">
      @for(var listed : view.words().roles())
        !{String name = RoleWords.nameOf(listed.role());}
        <li>
          <span class="grow"><strong>${name}</strong> <span class="badge">${listed.isBuiltIn() ? "built in" : "custom"}</span></span>
          @if(editable && !listed.isBuiltIn())
            <form class="row" method="post" action="${path}/delete" data-confirm="Delete this role? Invites to it stop working.">
              <input type="hidden" name="account" value="${account}">
              <a class="button" href="${Links.to(page, "edit", name)}#editor" aria-label="Edit ${name}">Edit</a>
              <button class="danger" name="name" value="${name}" aria-label="Delete ${name}">Delete</button>
            </form>
          @endif
          @if(!listed.description().isEmpty())
            <span class="wide">${listed.description()}</span>
          @endif
          <span class="muted small wide">${view.words().summaryOf(listed)}</span>
        </li>
      @endfor
    </ul>
  </section>
  @if(editable)
    <form id="editor" class="card stack" method="post" action="${path}">
      <input type="hidden" name="account" value="${account}">
      @if(form.exists())
        <h2>Edit ${form.name()}</h2>
        <input type="hidden" name="exists" value="yes">
        @template.parts.openedAt(form.opened())
        <input type="hidden" name="name" value="${form.name()}">
      @else
        <h2>Create a role</h2>
        <label>
          <span>Name <span class="muted small hint">Lower-case letters, digits and hyphens</span></span>
          <input name="name" value="${form.name()}" maxlength="40" placeholder="night-shift" autocapitalize="none" required>
        </label>
      @endif
      <label>What it is for <input name="description" value="${form.description()}" maxlength="200"></label>
      <fieldset class="roles">
        <legend>Its holders may</legend>
        @for(var scope : view.scopesToGive())
          <label class="choice">
            <input type="checkbox" name="scopes" value="${scope.name()}" checked="${form.scopes().contains(scope.name())}">
            <span>${view.words().describe(scope)} <code class="muted small">${scope.name()}</code></span>
          </label>
        @endfor
      </fieldset>
      <div class="row">
        <button class="primary">${form.exists() ? "Save role" : "Create role"}</button>
        @if(form.exists())
          <a class="button" href="${page}">Cancel</a>
        @endif
      </div>
    </form>
  @endif
</div>
