@import dev.storekey.adapters.web.console.operator.OperatorViews
@param OperatorViews.Webhooks view
<section class="card stack tight">
  <h2>Skipped</h2>
  <form method="post" action="/operator/webhooks/resend">
    <button class="primary" name="id" value="">Send all again</button>
  </form>
  <ul class="rows">
    @for(var skipped : view.skipped().items())
      !{var event = skipped.event();}
      <li>
        <span class="grow"><strong>${event.account().value()}</strong> ${event.entry().action()}</span>
        <form class="row" method="post" action="/operator/webhooks/resend">
          <input type="hidden" name="id" value="${event.id()}">
          <button>Send this one</button>
          <button class="danger" formaction="/operator/webhooks/discard">Discard</button>
        </form>
        <span class="small wide">${skipped.failure()}</span>
        <span class="muted small wide">Event ${event.entry().seq()} · Happened @template.parts.time(event.entry().at())</span>
      </li>
    @endfor
  </ul>
  @template.parts.more(path = "/operator/webhooks", list = view.skipped())
</section>
