@import dev.storekey.adapters.web.console.account.RulesViews
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.domain.access.WorkspaceRules
@param RulesViews.Rules view
!{var form = view.form();}
@template.parts.page(title = "Rules", layout = view.layout(), section = Section.RULES, body = @`
  <div class="stack narrow">
    <h1>Rules</h1>
    @template.parts.problem(problem = view.problem())
    <form class="card stack" method="post" action="/workspace/rules">
      <input type="hidden" name="account" value="${view.layout().account()}">
      @template.parts.openedAt(view.opened())
      <fieldset class="roles">
        <legend>Changes to a live shop</legend>
        @template.parts.choice(name = "live_changes", value = "direct", chosen = form.liveChanges(), title = "Direct", hint = "Whoever may deploy changes it alone.")
        @template.parts.choice(name = "live_changes", value = "approval", chosen = form.liveChanges(), title = "Need approval", hint = "A second person approves each one, those of owners, scripts and CI too. A rollback stays direct, for emergencies.")
      </fieldset>
      <fieldset class="roles">
        <legend>Who may invite</legend>
        @template.parts.choice(name = "invites", value = "anyone", chosen = form.invites(), title = "Anyone", hint = "To no more than they have themselves, and not if their membership has an end.")
        @template.parts.choice(name = "invites", value = "owners", chosen = form.invites(), title = "Only owners", hint = "Everybody else's open invites are put on hold.")
      </fieldset>
      <fieldset class="roles">
        <legend>Apps and agents that may connect</legend>
        @template.parts.choice(name = "apps", value = "any", chosen = form.apps(), title = "Any app", hint = "Unless an owner has blocked it.")
        @template.parts.choice(name = "apps", value = "approved", chosen = form.apps(), title = "Only approved apps", hint = "An owner approves each on the page of apps.")
        @template.parts.choice(name = "apps", value = "none", chosen = form.apps(), title = "No apps", hint = "Those that are connected stop too.")
      </fieldset>
      <div class="stack tight">
        <label>The most days that a token lasts <input type="number" name="max_token_days" value="${form.maxTokenDays()}" min="1" max="${WorkspaceRules.MOST_TOKEN_DAYS}" aria-describedby="days-hint" required></label>
        <p id="days-hint" class="muted small">Counted from when it was made, for the tokens that exist too.</p>
      </div>
      <div><button class="primary">Save rules</button></div>
      <p class="muted small">If they would stop anything that works now, you are shown it first.</p>
    </form>
  </div>
`)
