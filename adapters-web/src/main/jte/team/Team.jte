@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Team view
!{boolean manages = view.editable() && view.viewer().isOwner();}
@template.parts.page(title = "Team", layout = view.layout(), section = Section.MEMBERS, body = @`
  <h1>The team of ${view.layout().accountName()}</h1>
  @template.parts.problem(problem = view.outcome().problem())
  !{var link = view.outcome().link();}
  @if(link != null)
    <div class="card" data-shown-once>@template.parts.copy(id = "link", label = link.mailedTo() == null ? "Send this link. It is shown only once." : "This link is being mailed to " + link.mailedTo().value() + ". It is shown here only once.", text = link.url())</div>
  @endif
  <div class="columns">
    <div class="stack">
      <section class="card stack tight">
        <div class="heading">
          <h2>Members</h2>
          @if(view.viewer().isOwner())
            <a class="small" href="${Links.to("/team/export", "account", view.layout().account())}">Export as CSV</a>
          @endif
        </div>
        @if(!manages)
          <p class="muted small">${view.editable() ? "Only an owner can change roles or remove others." : "Your platform manages this team."}</p>
        @endif
        <ul class="rows">
          @for(var member : view.members().items())
            !{String name = TeamViews.nameOf(member);}
            <li>
              <span class="grow">
                <strong>${name}</strong>${view.isViewer(member) ? " (you)" : ""}
                <span class="small line">
                  @template.parts.role(words = view.choices().words(), role = member.role())
                  @if(!member.isActive())
                    <span class="badge warn">pending</span>
                  @endif
                  <span class="muted">on ${view.shopsOf(member)}</span>
                  @if(member.end().isSet())
                    <strong>until @template.parts.time(member.end().at())</strong>
                  @endif
                  @if(member.isIdleAt(view.now()))
                    <span class="badge warn">idle for 90 days</span>
                  @endif
                </span>
              </span>
              <span class="row">
                @if(manages)
                  <a class="button" href="${Links.to("/team/member", "sub", member.user().value())}" aria-label="Change ${name}">Change</a>
                @endif
                @if(view.editable() && view.isViewer(member))
                  <a class="button danger" href="${Links.to("/team/remove", "sub", member.user().value())}">Leave</a>
                @elseif(manages)
                  <a class="button danger" href="${Links.to("/team/remove", "sub", member.user().value())}" aria-label="Remove ${name}">Remove</a>
                @endif
              </span>
              !{var tenure = member.tenure();}
              <span class="muted small wide">
                Joined @template.parts.time(member.joinedAt())
                @if(tenure.invitedBy() != null)
                  · Invited by ${view.inviterNamed(tenure.invitedBy())}
                @endif
                @if(tenure.lastLoginAt() == null)
                  · No sign-in is recorded
                @else
                  · Last signed in around @template.parts.time(tenure.lastLoginAt())
                @endif
              </span>
            </li>
          @endfor
        </ul>
        @template.parts.more(path = "/team", list = view.members())
      </section>
      @if(view.editable())
        @template.parts.invites(view = view)
      @endif
    </div>
    @if(view.editable() && view.whyNoInvites() != null)
      <p class="card muted">${view.whyNoInvites()}</p>
    @elseif(view.editable() && !view.choices().roles().isEmpty() && view.layout().hasSomeShop())
      <form class="card stack" method="post" action="/team">
        <h2>Invite somebody</h2>
        <input type="hidden" name="account" value="${view.layout().account()}">
        <input type="hidden" name="key" value="${view.form().key()}">
        <label><span>Their email <span class="muted small hint">Leave it empty, and anyone with the link can join</span></span> <input inputmode="email" autocapitalize="none" spellcheck="false" name="email" value="${view.form().email()}"></label>
        @template.parts.access(choices = view.choices(), form = view.form().access())
        <label class="not-for-owners"><span>For how many days <span class="muted small hint">From when they accept. Leave it empty for no end</span></span> <input type="number" name="access_days" value="${view.form().accessDays()}" min="1" max="366"></label>
        <label>How many people may use the link <input type="number" name="max_uses" value="${view.form().maxUses()}" min="1" max="100" required></label>
        <button class="primary" name="do" value="invite">Create invite</button>
      </form>
    @endif
  </div>
`)
