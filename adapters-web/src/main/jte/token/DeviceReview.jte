@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.token.TokenViews
@param TokenViews.DeviceReview view
!{var layout = view.choices().layout();}
!{var ask = view.review().login().ask();}
!{String code = view.review().code().text();}
!{String switchLink = Links.to("/accounts", "next", Links.to("/device", "user_code", code));}
!{boolean rightAccount = ask.mayBeAnsweredFrom(layout.viewer().tenant());}
@template.parts.page(title = "Sign in a terminal", layout = layout, section = Section.TOKENS, body = @`
  <form class="card stack narrow" method="post" action="/device">
    <h1>Give a terminal a token for ${layout.accountName()}?</h1>
    @template.parts.problem(problem = view.problem())
    <p>Go on only if you ran <code>storekey login</code> yourself and it shows <strong class="unbroken">${code}</strong>. If somebody sent you this link or code, deny it.</p>
    <ul class="rows small">
      <li><span class="muted">Workspace</span> <span>${layout.accountName()} · <a href="${switchLink}">Switch workspace</a></span></li>
      <li><span class="muted">Asked</span> @template.parts.time(view.review().login().askedAt())</li>
      <li><span class="muted">From</span> <span>${ask.address()}</span></li>
      <li><span class="muted">It calls itself</span> <span>${ask.userAgent().isEmpty() ? "nothing" : ask.userAgent()}</span></li>
    </ul>
    @if(!ask.address().equals(view.address()))
      <p class="notice warn">That is not this browser's address, ${view.address()}.</p>
    @endif
    @if(!rightAccount)
      <p class="notice bad">It asked for the workspace ${ask.account().value()}, and this browser is in ${layout.accountName()}.</p>
    @elseif(!view.review().foreignShops().isEmpty())
      <p class="notice warn">It asked for shops that ${layout.isLimited() ? "this sign-in" : layout.accountName()} does not have: ${String.join(", ", view.review().foreignShops().stream().map(shop -> shop.value()).toList())}.</p>
    @endif
    <input type="hidden" name="user_code" value="${code}">
    @if(rightAccount)
      <p class="muted">This is what it asked for. You can give it less.</p>
      @template.parts.tokenForm(choices = view.choices(), grantForm = view.grantForm())
    @endif
    <div class="row">
      @if(rightAccount)
        <button class="primary" name="do" value="approve">Approve</button>
      @else
        <input type="hidden" name="next" value="${Links.to("/device", "user_code", code)}">
        <button class="primary wraps" formaction="/accounts" name="to" value="${ask.account().value()}">Switch to ${ask.account().value()}</button>
      @endif
      <button class="danger" name="do" value="deny" formnovalidate>Deny</button>
    </div>
  </form>
`)
