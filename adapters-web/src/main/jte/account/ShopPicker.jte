@import dev.storekey.adapters.web.console.account.ShopPicker
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.domain.account.Account
@param ShopPicker view
!{var layout = view.layout();}
@template.parts.page(title = "Shops", layout = layout, section = Section.SHOPS, body = @`
  @if(view.deleted() != null)
    <p class="notice plain">${Account.newsOfDeletion(view.deleted())}</p>
  @endif
  @if(view.isNewWorkspace())
    <section class="card stack narrow">
      <h1>This workspace has no shop yet</h1>
      <p>Shops are added by the platform that runs this service, and cannot be added here. What to do next:</p>
      <ol class="steps">
        <li><strong>Ask your platform to add your shop.</strong> Send its support team the shop's domain and the ID below. The shop then appears on this page.</li>
        @if(layout.isOwner())
          <li><a href="/workspace">Give the workspace a name</a> that your team will know.</li>
          <li><a href="/team">Invite your team</a>, and choose what each person may do.</li>
        @endif
      </ol>
      @template.parts.copy(id = "id", label = "This workspace's ID", text = layout.account())
      @if(!layout.isKey())
        <p class="muted small">Looking for your company's shops? Open the invite link that you were sent, or <a href="/accounts">switch workspace</a>.</p>
      @endif
    </section>
  @else
    <h1>Choose a shop</h1>
    @template.parts.requests(list = view.requests(), linkOf = Links::to)
    @if(view.requests().next() != null)
      <p><a href="/requests">More requests are waiting</a></p>
    @endif
    <div class="tiles">
      @for(var shop : view.shops().items())
        <a class="tile" href="${Links.to("/editor", "shop", shop.domain().value())}">
          <strong>${shop.name()}</strong>
          @if(!shop.name().equals(shop.domain().value()) && !view.isSandbox(shop))
            <span class="muted">${shop.domain().value()}</span>
          @endif
          @if(view.waiting().containsKey(shop.domain()))
            <span class="line"><span class="badge warn">Theme ${view.waiting().get(shop.domain())} is waiting</span></span>
          @endif
        </a>
      @else
        <p class="empty">${view.whyEmpty()}</p>
      @endfor
    </div>
    @template.parts.more(path = "/shops", list = view.shops())
    @if(view.hasOnlyASandbox())
      <section class="card stack">
        <h2>What to do next</h2>
        <ol class="steps">
          <li><strong>Try things in the sandbox.</strong> It has no shoppers, so nothing can break. <a href="${Links.to("/editor", "shop", view.shops().items().get(0).domain().value(), "theme", "trial")}">Stage a theme</a>, deploy it and roll it back.</li>
          <li><a href="/team">Invite your team</a>. You can <a href="/workspace">rename the workspace</a> for them.</li>
          <li><strong>Ask your platform to add your real shop.</strong> Send its support team the shop's domain and the ID below.</li>
        </ol>
        @template.parts.copy(id = "id", label = "This workspace's ID", text = layout.account())
      </section>
    @endif
  @endif
`)
