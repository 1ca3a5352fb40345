@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.TeamViews
@import java.util.Locale
@param TeamViews.Team view
!{boolean manages = view.editable() && view.viewer().membership().isActiveOwner();}
@template.parts.page(title = "Team", layout = view.layout(), section = "Team", body = @`
  <h1>The team of ${view.viewer().account().name()}</h1>
  @template.parts.problem(problem = view.problem())
  @if(view.link() != null)
    <div class="card" data-shown-once>@template.parts.copy(id = "link", label = "Send this link. It is shown only once.", text = view.link())</div>
  @endif
  <div class="columns">
    <section class="card stack tight">
      <h2>Members</h2>
      @if(!manages)
        <p class="muted small">${view.editable() ? "Only an owner can change roles or remove others." : "Your platform manages this team."}</p>
      @endif
      <ul class="rows">
        @for(var member : view.members().items())
          !{String name = TeamViews.nameOf(member);}
          <li>
            <span><strong>${name}</strong> <span class="badge">${(member.isActive() ? member.role().name() : "pending").toLowerCase(Locale.ROOT)}</span></span>
            <form class="row" method="post" action="/team">
              <input type="hidden" name="account" value="${view.layout().account()}">
              <input type="hidden" name="sub" value="${member.user().value()}">
              @if(manages)
                <select name="role" aria-label="Role of ${name}">
                  @for(var role : view.rolesToGive())
                    <option selected="${role == member.role()}">${role.name()}</option>
                  @endfor
                </select>
                <button name="do" value="role">Set</button>
              @endif
              @if(view.editable() && view.isViewer(member))
                <a class="button danger" href="${Links.to("/team/remove", "sub", member.user().value())}">Leave</a>
              @elseif(manages)
                <a class="button danger" href="${Links.to("/team/remove", "sub", member.user().value())}" aria-label="Remove ${name}">Remove</a>
              @endif
            </form>
          </li>
        @endfor
      </ul>
      @template.parts.more(path = "/team", list = view.members())
    </section>
    @if(view.editable())
      @template.parts.invites(view = view)
    @endif
  </div>
`)
