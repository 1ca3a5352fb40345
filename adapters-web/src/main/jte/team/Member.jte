@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Member view
@template.parts.page(title = "Change a member", layout = view.layout(), section = Section.MEMBERS, body = @`
  <form class="card stack narrow" method="post" action="/team">
    <h1>What ${TeamViews.nameOf(view.member())} may do</h1>
    @template.parts.problem(problem = view.problem())
    <input type="hidden" name="account" value="${view.layout().account()}">
    <input type="hidden" name="sub" value="${view.member().user().value()}">
    @template.parts.openedAt(view.opened())
    @template.parts.access(choices = view.choices(), form = view.form())
    <div class="stack tight not-for-owners">
      <label>Their membership ends on <input type="date" name="ends" value="${view.ends()}" max="9999-12-31" aria-describedby="ends-hint"></label>
      <p id="ends-hint" class="muted small">At the start of that day, in UTC. Leave it empty for no end. Somebody with an end cannot invite.</p>
    </div>
    <p class="muted small">What you take away stops at once, for their tokens too.</p>
    <div class="row">
      <button class="primary" name="do" value="role">Save</button>
      <a class="button" href="/team">Cancel</a>
    </div>
  </form>
`)
