@import dev.storekey.adapters.web.console.editor.RequestViews
@import dev.storekey.adapters.web.console.editor.VersionField
@import dev.storekey.adapters.web.console.page.ActorNames
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.domain.settings.Note
@param RequestViews.Review view
!{var context = view.context().live();}
!{var state = view.review().state();}
!{var request = state.request();}
!{var decision = state.decision();}
!{var outcome = view.outcome();}
!{String theme = request.theme().theme();}
@template.parts.page(title = "A change to " + context.shop().value(), layout = context.layout(), section = Section.REQUESTS, body = @`
  <div class="stack reading">
    <div class="stack tight">
      <h1>A change to ${context.shop().value()}</h1>
      <p class="row">
        <span class="badge ${state.isOpen() ? "warn" : state.deployed() != null ? "good" : ""}">${state.status().code()}</span>
        <span class="muted">${state.inWords()}</span>
      </p>
    </div>
    @template.parts.problem(problem = view.problem())
    <section class="card stack tight">
      <p><strong>${state.maker().inWords()}</strong> asked on @template.parts.time(request.createdAt()) to deploy <a href="${context.staged(theme).link("", "version", String.valueOf(request.themeVersion()))}">version ${request.themeVersion()} of theme ${theme}</a>.</p>
      @if(request.note() != null)
        <p class="notice plain typed">${request.note().text()}</p>
      @endif
      @if(decision != null)
        <p><strong>${ActorNames.of(decision)}</strong> answered on @template.parts.time(decision.at())</p>
        @if(decision.note() != null)
          <p class="notice plain typed">${decision.note().text()}</p>
        @endif
      @endif
      @if(state.deployed() != null)
        <p><a href="${context.link("", "version", String.valueOf(state.deployed().number()))}">See what it changed, in live version ${state.deployed().number()}</a></p>
      @endif
    </section>
    @if(outcome != null)
      !{boolean undoes = !outcome.undone().named().isEmpty();}
      <form class="card stack" method="post" action="${context.link()}">
        <input type="hidden" name="request" value="${request.id()}">
        <input type="hidden" name="live" value="${VersionField.of(outcome.live())}">
        @template.parts.difference(outcome.difference())
        @if(undoes)
          <p class="notice bad"><strong>The live shop has changed some of the same settings since. Approving undoes these live changes:</strong></p>
          @template.parts.changedSettings(changes = outcome.undone())
        @endif
        @if(view.mayApprove())
          <p class="notice warn">Shoppers will see this as soon as you approve.</p>
        @elseif(context.mayDeploy())
          <p class="notice plain">${view.review().refusal()}</p>
        @else
          <p class="notice plain">${state.obstacle() != null ? state.obstacle() : "Somebody who may deploy to this shop must approve it."}</p>
        @endif
        @if(view.mayDecline())
          <label><span>A note, if you decline <span class="muted small hint">Optional</span></span> <textarea name="note" rows="2" maxlength="${Note.MAX_LENGTH}">${view.note()}</textarea></label>
        @endif
        <div class="row">
          @if(view.mayApprove())
            <button class="${undoes ? "danger" : "primary"}" name="do" value="${undoes ? "approve-replacing" : "approve"}">${undoes ? "Approve, and undo those" : "Approve and deploy"}</button>
          @endif
          @if(view.mayDecline())
            <button name="do" value="decline">Decline</button>
          @endif
          @if(view.review().isMaker())
            <button class="danger" name="do" value="withdraw">Withdraw</button>
          @endif
        </div>
        <p class="muted small">It is open until @template.parts.time(request.expiresAt())</p>
      </form>
    @endif
    <p><a class="button" href="${context.link()}">Open the shop</a></p>
  </div>
`)
