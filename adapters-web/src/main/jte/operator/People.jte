@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.RoleWords
@import dev.storekey.adapters.web.console.team.TeamViews
@import java.util.Locale
@param OperatorViews.People view
@template.parts.page(title = "People", layout = view.layout(), section = Section.PEOPLE, body = @`
  <h1>People</h1>
  @template.parts.problem(problem = view.problem())
  <form class="card inline" method="get" action="/operator/people" role="search">
    <label>A whole email address, or a person's id <input type="search" name="q" value="${view.query()}" maxlength="255" autocapitalize="none"></label>
    <button>Search</button>
  </form>
  @if(view.found() != null)
    <section class="card stack tight" aria-label="Memberships found">
      <ul class="rows">
        @for(var member : view.found().items())
          <li>
            <span class="grow"><a href="${OperatorViews.linkTo(member.account())}"><strong>${member.account().value()}</strong></a> <span class="badge">${RoleWords.nameOf(member.role())}</span></span>
            @if(view.layout().isOperator())
              <form method="post" action="/operator/people/remove" data-confirm="Remove ${TeamViews.nameOf(member)} from every workspace, even one that they alone own? Their sessions and tokens stop for good.">
                <input type="hidden" name="q" value="${view.query()}">
                <button class="danger" name="sub" value="${member.user().value()}">Remove everywhere</button>
              </form>
            @endif
            <span class="muted small wide">${TeamViews.nameOf(member)} · ${member.status().name().toLowerCase(Locale.ROOT)} · ${member.user().value()}</span>
          </li>
        @else
          <li class="muted">No workspace has that person. Somebody who is only invited is not listed.</li>
        @endfor
      </ul>
      @template.parts.more(path = Links.to("/operator/people", "q", view.query()), list = view.found())
    </section>
  @endif
`)
