@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Roles view
!{var form = view.form();}
@template.parts.page(title = "Roles", layout = view.layout(), section = Section.TEAM, body = @`
  @template.parts.teamTabs(layout = view.layout(), tab = "roles")
  @template.parts.done(done = view.done())
  @template.parts.problem(problem = view.problem())
  <div class="${view.layout().isOwner() ? "columns" : "stack"}">
    <section class="card stack tight">
      <h2>Roles</h2>
      <ul class="rows">
        @for(var listed : view.words().roles())
          !{String name = RoleWords.nameOf(listed.role());}
          <li>
            <span class="grow"><strong>${name}</strong> <span class="badge">${listed.isBuiltIn() ? "built in" : "custom"}</span></span>
            @if(view.layout().isOwner() && !listed.isBuiltIn())
              <form class="row" method="post" action="/team/roles/delete" data-confirm="Delete this role? Invites to it stop working.">
                <input type="hidden" name="account" value="${view.layout().account()}">
                <a class="button" href="${Links.to("/team/roles", "edit", name)}#editor" aria-label="Edit ${name}">Edit</a>
                <button class="danger" name="name" value="${name}" aria-label="Delete ${name}">Delete</button>
              </form>
            @endif
            @if(!listed.description().isEmpty())
              <span class="wide">${listed.description()}</span>
            @endif
            <span class="muted small wide">${view.words().summaryOf(listed)}</span>
            @if(!listed.usable())
              <p class="notice bad small wide">It has a scope that this server no longer gives, so it allows nothing until an owner saves it again.</p>
            @endif
          </li>
        @endfor
      </ul>
    </section>
    @if(view.layout().isOwner())
      <form id="editor" class="card stack" method="post" action="/team/roles">
        <input type="hidden" name="account" value="${view.layout().account()}">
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
            <a class="button" href="/team/roles">Cancel</a>
          @endif
        </div>
      </form>
    @endif
  </div>
`)
