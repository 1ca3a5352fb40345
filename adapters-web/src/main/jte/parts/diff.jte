@import dev.storekey.adapters.web.console.editor.DiffLine
@import java.util.List
@param List<DiffLine> lines
@if(lines.isEmpty())
  <p class="empty">The content is the same.</p>
@else
  <div class="diff" tabindex="0" role="group" aria-label="Changes">
    @for(DiffLine line : lines)
      @if(line.startsWith("+"))
        <ins>${line.text()}</ins>
      @elseif(line.startsWith("-"))
        <del>${line.text()}</del>
      @else
        <span>${line.startsWith("@") ? " ⋯" : line.text()}</span>
      @endif
    @endfor
  </div>
@endif
