@import dev.storekey.adapters.web.console.EditorViews
@param EditorViews.Confirmation view
@template.parts.page(title = "Confirm", frame = view.desk().frame(), section = "Shops", body = @`
  <h1>${view.question()}</h1>
  <p class="notice warn">Shoppers at <strong>${view.desk().shop().value()}</strong> will see this at once.</p>
  <form class="card stack" method="post" action="${view.desk().link()}">
    @template.parts.diff(lines = view.diff())
    <input type="hidden" name="confirmed" value="yes">
    @for(var field : view.fields().entrySet())
      @if(!field.getKey().equals("do"))
        <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
      @endif
    @endfor
    <div class="row">
      <button class="primary" name="do" value="${view.fields().get("do")}">${view.button()}</button>
      <button name="do" value="edit">Back to the editor</button>
    </div>
  </form>
`)
