@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.editor.VersionField
@import dev.storekey.adapters.web.console.page.Section
@param EditorViews.LiveChanges view
!{var context = view.context();}
!{boolean conflict = view.changes().hasConflict();}
@template.parts.page(title = "Live changes", layout = context.layout(), section = Section.SHOPS, body = @`
  <h1>Live changes that theme ${context.theme()} does not have</h1>
  @template.parts.problem(problem = view.problem())
  <form class="card stack" method="post" action="${context.link()}">
    <input type="hidden" name="base" value="${VersionField.of(view.staged())}">
    <input type="hidden" name="live" value="${VersionField.of(view.live())}">
    @if(view.changes().named().isEmpty())
      <p class="empty">There are none.</p>
    @else
      <p class="notice warn">Deploying the theme as it is would undo these at <strong>${context.shop().value()}</strong>.</p>
      @template.parts.changedSettings(changes = view.changes())
      <ul class="rows">
        @if(context.deploysDirectly() && !conflict)
          <li>
            <span class="grow"><strong>Merge.</strong> Deploy the theme's changes, and keep these beside them.</span>
            <button class="primary" name="do" value="merge">Review the merge</button>
          </li>
        @endif
        @if(context.asks() && !conflict)
          <li>
            <span class="grow"><strong>Ask for approval.</strong> The theme's changes are then deployed, and these are kept beside them.</span>
            <button name="do" value="ask">Ask for approval</button>
          </li>
        @endif
        @if(context.mayWrite() && conflict)
          <li>
            <span class="grow"><strong>Bring the theme up to date.</strong> Copy these into the theme. Where both changed a setting, choose whose value to keep. Shoppers see nothing yet.</span>
            <span class="row">
              <button name="do" value="update-keeping-live">Keep the live values</button>
              <button name="do" value="update-keeping-theme">Keep the theme's values</button>
            </span>
          </li>
        @elseif(context.mayWrite())
          <li>
            <span class="grow"><strong>Bring the theme up to date.</strong> Copy these into the theme. Shoppers see nothing yet.</span>
            <button class="${context.deploysDirectly() ? "" : "primary"}" name="do" value="update">Bring up to date</button>
          </li>
        @elseif(conflict)
          <li>These cannot be merged until somebody who may edit the theme brings it up to date.</li>
        @endif
        @if(context.deploysDirectly())
          <li>
            <span class="grow"><strong>Replace.</strong> Deploy the theme as it is, and undo these.</span>
            <button class="danger" name="do" value="replace">Review replacing them</button>
          </li>
        @endif
      </ul>
    @endif
    <p><a class="button" href="${context.link()}">Back to the editor</a></p>
  </form>
`)
