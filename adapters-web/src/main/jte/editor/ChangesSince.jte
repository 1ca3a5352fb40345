@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.page.Section
@param EditorViews.ChangesSince view
!{var context = view.context();}
@template.parts.page(title = "Changes", layout = context.layout(), section = Section.SHOPS, body = @`
  <div class="stack tight">
    <h1>Changes to ${context.shop().value()} since ${view.since() == 0 ? "the defaults" : "version " + view.since()}</h1>
    <p><span class="badge ${context.target().isLive() ? "good" : "warn"}">${context.target().isLive() ? "Live" : "Staged for theme " + context.theme()}</span></p>
  </div>
  <div class="columns">
    <section class="card stack tight">
      <h2>What they changed</h2>
      @template.parts.diff(lines = view.diff())
    </section>
    <section class="card stack tight">
      <h2>Who saved</h2>
      @if(view.versions().isEmpty())
        <p class="empty">Nobody.</p>
      @else
        @template.parts.versions(context = context, versions = view.versions(), more = view.more())
      @endif
    </section>
  </div>
`)
