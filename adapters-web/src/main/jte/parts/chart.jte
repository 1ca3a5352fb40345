@import dev.storekey.adapters.web.console.page.UsageChart
@param UsageChart view
<section class="card stack tight">
  <h2>Requests by day</h2>
  @if(view.peak() == 0)
    <p class="empty">No key was used in the last ${UsageChart.DAYS} days.</p>
  @else
    !{var bars = view.bars();}
    <p class="muted small">The busiest day had ${view.peak()}. Denied requests are in red.</p>
    <svg class="chart" viewBox="0 0 ${10 * bars.size()} 100" preserveAspectRatio="none" role="img" aria-label="Requests with API keys on each of the last ${bars.size()} days">
      @for(int i = 0; i < bars.size(); i++)
        !{var bar = bars.get(i);}
        <g>
          <title>${bar.day().toString()}: ${bar.tally().requests()} in all, ${bar.tally().denied()} denied</title>
          <rect class="slot" x="${10 * i + 1}" y="0" width="8" height="100"></rect>
          <rect class="used" x="${10 * i + 1}" y="${100 - bar.height()}" width="8" height="${bar.height()}"></rect>
          <rect class="denied" x="${10 * i + 1}" y="${100 - bar.deniedHeight()}" width="8" height="${bar.deniedHeight()}"></rect>
        </g>
      @endfor
    </svg>
    <p class="heading muted small"><span>${view.firstDay().toString()}</span> <span>Today</span></p>
  @endif
</section>
