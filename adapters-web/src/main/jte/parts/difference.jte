@import dev.storekey.adapters.web.console.editor.RequestViews
@param RequestViews.Difference difference
<h2>What would change</h2>
@if(difference.lines().isEmpty())
  <p class="muted">Nothing. The live shop has these settings already.</p>
@else
  <ul class="rows">
    @for(var change : difference.words().first())
      <li><span><strong>${change.setting()}</strong> ${change.words()}</span></li>
    @endfor
    @if(difference.words().more() > 0)
      <li>and ${difference.words().more()} more, which are below</li>
    @endif
  </ul>
  <details open="${difference.words().isPartial()}">
    <summary>Line by line</summary>
    @template.parts.diff(lines = difference.lines())
  </details>
@endif
