@import dev.storekey.application.port.paging.Page
@import dev.storekey.application.settings.RequestState
@import dev.storekey.domain.settings.DeployRequest
@import java.util.function.Function
@param Page<RequestState> list
@param Function<DeployRequest, String> linkOf
@if(!list.items().isEmpty())
  <section class="card waiting" aria-label="Waiting for approval">
    <ul class="rows">
      @for(var state : list.items())
        !{var request = state.request();}
        <li>
          <span class="grow">
            <strong>A change to ${request.domain().value()} is waiting for approval.</strong>
            <span class="muted small line">${state.maker().inWords()} · Theme ${request.theme().theme()} · @template.parts.time(request.createdAt())</span>
          </span>
          <a class="button primary" href="${linkOf.apply(request)}" aria-label="Review theme ${request.theme().theme()} of ${request.domain().value()}">Review</a>
        </li>
      @endfor
    </ul>
  </section>
@endif
