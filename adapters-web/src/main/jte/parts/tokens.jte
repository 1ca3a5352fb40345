@import dev.storekey.adapters.web.console.token.TokenRows
@param TokenRows rows
@param String heading = "Tokens"
@param String empty = "No tokens yet. The first one that you create will be listed here."
<section class="card stack tight">
  <h2>${heading}</h2>
  @if(rows.tokens().items().isEmpty())
    <p class="empty">${empty}</p>
  @else
    <ul class="rows">
      @for(var listed : rows.tokens().items())
        @template.parts.token(listed = listed, rows = rows)
      @endfor
    </ul>
  @endif
  @template.parts.more(path = rows.page(), list = rows.tokens())
</section>
