@import dev.storekey.adapters.web.console.Views
@param Views.Tokens view
@template.parts.page(title = "Tokens", frame = view.frame(), section = "Tokens", body = @`
  <div class="stack tight">
    <h1>CLI tokens</h1>
    <p class="muted">For scripts and the command line. A token can never do more than its creator can.</p>
  </div>
  @template.parts.problem(problem = view.problem())
  <div class="columns">
    <section class="card stack tight">
      <h2>Tokens</h2>
      @if(view.tokens().items().isEmpty())
        <p class="empty">No tokens yet. The first one that you create will be listed here.</p>
      @else
        <ul class="rows">
          @for(var listed : view.tokens().items())
            @template.parts.token(listed = listed, names = view.names())
          @endfor
        </ul>
      @endif
      @template.parts.more(path = "/tokens", list = view.tokens())
    </section>
    @template.parts.tokenForm(view = view)
  </div>
`)
