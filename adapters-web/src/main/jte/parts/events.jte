@import dev.storekey.adapters.web.console.audit.AuditForm
@import dev.storekey.adapters.web.console.audit.EventRow
@import dev.storekey.application.port.paging.Page
@param Page<EventRow> events
@param AuditForm filters = null
<div class="card">
  <table>
    <thead><tr><th>No.</th><th>When</th><th>What happened</th></tr></thead>
    <tbody>
      @for(EventRow row : events.items())
        <tr>
          <td class="muted">${row.entry().seq()}</td>
          <td class="muted">@template.parts.time(row.entry().at())</td>
          <td class="sentence">
            @if(filters == null || row.entry().actorId() == null)
              @template.parts.words(words = row.who())
            @else
              <a href="${filters.linkTo(row.entry().actorId())}" title="Show only what they did">@template.parts.words(words = row.who())</a>
            @endif
            @template.parts.words(words = row.did()).
            <details class="record"><summary>Details</summary><code>${row.record()}</code></details>
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
