@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.editor.EditorViews
@import dev.storekey.adapters.web.console.editor.Confirmation
@import dev.storekey.adapters.web.console.page.ActorNames
@param Confirmation view
!{var removals = view.removals();}
!{var rollback = view.rollback();}
!{boolean undoes = !view.undone().named().isEmpty() || (rollback != null && !rollback.later().isEmpty());}
@template.parts.page(title = "Confirm", layout = view.context().layout(), section = Section.SHOPS, body = @`
  <h1>${view.question()}</h1>
  @template.parts.problem(problem = view.problem())
  @if(view.context().isSandbox())
    <p class="notice plain">In a real shop, shoppers would see this at once.</p>
  @else
    <p class="notice warn">Shoppers at <strong>${view.context().shop().value()}</strong> will see this at once.</p>
  @endif
  <form class="card stack" method="post" action="${view.context().link()}">
    @if(rollback != null)
      <p>
        This undoes version ${rollback.deploy().number()}, the deploy of theme <strong>${EditorViews.themeOf(rollback.deploy())}</strong>
        by ${ActorNames.of(rollback.deploy().by())} on @template.parts.time(rollback.deploy().by().at())
      </p>
      @if(undoes)
        !{var named = rollback.later().stream().limit(10).toList();}
        <p class="notice bad"><strong>It also undoes what was saved after that deploy:</strong></p>
        @template.parts.versions(context = view.context().live(), versions = named, more = rollback.later().size() - named.size())
      @endif
    @elseif(undoes)
      <p class="notice bad"><strong>This undoes these live changes:</strong></p>
      @template.parts.changedSettings(changes = view.undone())
    @endif
    @if(!removals.named().isEmpty())
      <div class="notice bad stack tight">
        <strong>This removes from the live shop:</strong>
        <ul>
          @for(var removed : removals.named())
            <li>${removed.what()} <code>${removed.path()}</code></li>
          @endfor
          @if(removals.more() > 0)
            <li>and ${removals.more()} more</li>
          @endif
        </ul>
      </div>
    @elseif(!undoes)
      <p class="muted">No setting is removed.</p>
    @endif
    @template.parts.diff(lines = view.diff())
    @template.parts.confirming(fields = view.fields(), button = view.button())
  </form>
`)
