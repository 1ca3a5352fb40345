@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.domain.audit.ActionPatterns
@param OperatorViews.Webhooks view
!{var state = view.state();}
!{boolean noneSkipped = view.skipped().items().isEmpty();}
@template.parts.page(title = "Webhooks", layout = view.layout(), section = Section.WEBHOOKS, body = @`
  <h1>Webhooks</h1>
  @template.parts.problem(problem = view.problem())
  @if(state == null)
    <p class="card empty">Webhooks are off. Set <code>STOREKEY_WEBHOOK_URL</code> and <code>STOREKEY_WEBHOOK_SECRETS</code> to have each audit event posted.</p>
  @else
    <p class="notice ${state.failing().isEmpty() && noneSkipped ? "good" : "warn"}" role="status">${state.backlog() == 0 ? "No event is waiting." : "Events waiting: " + state.backlog() + "."} ${noneSkipped ? "" : "Some were skipped, and have not been delivered."}</p>
    <p class="muted">Posting ${state.wanted().equals(ActionPatterns.ALL) ? "every event" : String.join(", ", state.wanted().patterns())}. An event that fails is tried for 72 hours, and holds up only its own workspace.</p>
    <section class="card stack tight">
      <h2>Failing</h2>
      <ul class="rows">
        @for(var backlog : state.failing())
          <li>
            <strong class="grow">${backlog.account().value()}</strong>
            <span class="badge warn">${backlog.size()} waiting</span>
            <span class="small wide">${backlog.failure()}</span>
            <span class="muted small wide">Tries: ${backlog.tries()} · Next @template.parts.time(backlog.dueAt())</span>
          </li>
        @else
          <li class="muted">None.</li>
        @endfor
      </ul>
    </section>
  @endif
  @if(!noneSkipped)
    @template.parts.skippedWebhooks(view = view)
  @endif
`)
