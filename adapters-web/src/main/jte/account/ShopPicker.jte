@import dev.storekey.adapters.web.console.account.ShopPicker
@import dev.storekey.adapters.web.console.page.Links
@param ShopPicker view
@template.parts.page(title = "Shops", layout = view.layout(), section = "Shops", body = @`
  <h1>Choose a shop</h1>
  <div class="tiles">
    @for(var shop : view.shops().items())
      <a class="tile" href="${Links.to("/editor", "shop", shop.domain().value())}">
        <strong>${shop.name()}</strong>
        <span class="muted">${shop.domain().value()}</span>
      </a>
    @else
      <p class="empty">${view.whyEmpty()}</p>
    @endfor
  </div>
  @template.parts.more(path = "/shops", list = view.shops())
`)
