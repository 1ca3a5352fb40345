@import dev.storekey.adapters.web.console.Views
@import java.util.Locale
@param Views.AccountPicker view
@template.parts.page(title = "Choose an account", frame = view.frame(), body = @`
  <h1>Choose an account</h1>
  <form class="tiles" method="post" action="${view.frame() == null ? "/login/account" : "/accounts"}">
    <input type="hidden" name="next" value="${view.next()}">
    @for(var choice : view.choices())
      <button class="tile" name="to" value="${choice.account().id().value()}">
        <strong>${choice.account().name()}</strong>
        <span class="muted">${choice.membership().role().name().toLowerCase(Locale.ROOT)}</span>
      </button>
    @endfor
  </form>
`)
