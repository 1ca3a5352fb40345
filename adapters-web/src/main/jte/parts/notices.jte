@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.domain.mail.Notice
@import java.util.List
@param String heading
@param List<Notice> notices
@param String when
<section class="card stack tight">
  <h2>${heading}</h2>
  <ul class="rows">
    @for(var notice : notices)
      <li>
        <span class="grow"><a href="${OperatorViews.linkTo(notice.account())}">${notice.account().value()}</a> · ${OperatorViews.nameOf(notice.kind())}</span>
        <span class="small wide">${notice.failure()}</span>
        <span class="muted small wide">Queued @template.parts.time(notice.createdAt()) · Tries: ${notice.tries()} · ${when} @template.parts.time(notice.dueAt())</span>
      </li>
    @else
      <li class="muted">None.</li>
    @endfor
  </ul>
</section>
