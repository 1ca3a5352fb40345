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
        <label class="choice">
          <input type="radio" name="live_changes" value="direct" checked="${form.liveChanges().equals("direct")}" required>
          <span><strong>Direct</strong> <span class="muted small">Whoever may deploy changes it alone.</span></span>
        </label>
        <label class="choice">
          <input type="radio" name="live_changes" value="approval" checked="${form.liveChanges().equals("approval")}">
          <span><strong>Need approval</strong> <span class="muted small">A second person approves each one, those of owners, scripts and CI too. A rollback stays direct, for emergencies.</span></span>
        </label>
      </fieldset>
      <fieldset class="roles">
        <legend>Who may invite</legend>
        <label class="choice">
          <input type="radio" name="invites" value="anyone" checked="${form.invites().equals("anyone")}" required>
          <span><strong>Anyone</strong> <span class="muted small">To no more than they have themselves, and not if their membership has an end.</span></span>
        </label>
        <label class="choice">
          <input type="radio" name="invites" value="owners" checked="${form.invites().equals("owners")}">
          <span><strong>Only owners</strong> <span class="muted small">Everybody else's open invites are put on hold.</span></span>
        </label>
      </fieldset>
      <fieldset class="roles">
        <legend>Apps and agents that may connect</legend>
        <label class="choice">
          <input type="radio" name="apps" value="any" checked="${form.apps().equals("any")}" required>
          <span><strong>Any app</strong> <span class="muted small">Unless an owner has blocked it.</span></span>
        </label>
        <label class="choice">
          <input type="radio" name="apps" value="approved" checked="${form.apps().equals("approved")}">
          <span><strong>Only approved apps</strong> <span class="muted small">An owner approves each on the page of apps.</span></span>
        </label>
        <label class="choice">
          <input type="radio" name="apps" value="none" checked="${form.apps().equals("none")}">
          <span><strong>No apps</strong> <span class="muted small">Those that are connected stop too.</span></span>
        </label>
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
