@import dev.storekey.adapters.web.console.login.LoginViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.domain.account.Account
@import java.util.Locale
@param LoginViews.AccountPicker view
@template.parts.page(title = "Choose a workspace", layout = view.layout(), body = @`
  <h1>Choose a workspace</h1>
  @if(view.deleted() != null)
    <p class="notice plain">${Account.newsOfDeletion(view.deleted())}</p>
  @endif
  <form class="tiles" method="post" action="${view.path()}">
    <input type="hidden" name="next" value="${view.to().next()}">
    @for(var choice : view.choices())
      <button class="tile" name="to" value="${choice.account().id().value()}" disabled="${choice.whyClosed() != null}">
        <strong>${choice.account().name()}</strong>
        <span class="muted">${choice.membership().role().name().toLowerCase(Locale.ROOT)}${choice.account().name().equals(choice.account().id().value()) ? "" : " · " + choice.account().id().value()}</span>
        @if(choice.whyClosed() != null)
          <span class="small">${choice.whyClosed()}</span>
        @endif
      </button>
    @endfor
  </form>
  @if(view.accounts().next() != null)
    <p><a class="button" href="${Links.to(view.path(), "next", view.to().next(), "cursor", Paging.cursorAfter(view.accounts()))}">Next page</a></p>
  @endif
  @template.parts.backToApp(to = view.to())
`)
