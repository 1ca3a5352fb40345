@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.oauth.OAuthViews
@param OAuthViews.Consent view
!{var layout = view.choices().layout();}
!{var review = view.review();}
!{var request = review.request();}
@template.parts.page(title = "Connect an app", layout = layout, section = Section.APPS, body = @`
  <form class="card stack narrow" method="post" action="/oauth/consent">
    @if(review.verified())
      <h1>Let <bdi>${request.name()}</bdi> act for you?</h1>
    @else
      <h1>Let ${request.redirect().isLoopback() ? "" : "the app at "}${view.destination()} act for you?</h1>
      <p class="notice warn"><strong>This app is unverified.</strong> It calls itself “<bdi>${request.name()}</bdi>”, as any app could. Go on only if you have just started connecting it yourself.</p>
    @endif
    @template.parts.problem(problem = view.problem())
    <ul class="rows small">
      <li><span class="muted">Workspace</span> <span>${layout.accountName()} · <a href="${Links.to("/accounts", "next", view.path())}">Switch workspace</a></span></li>
      @if(review.resource() == null)
        <li><span class="muted">For</span> <span>Everything on this platform that takes your tokens</span></li>
      @else
        <li><span class="muted">For</span> <span>${review.resource().name()}, at ${review.resource().uri().value()}</span></li>
      @endif
      <li><span class="muted">Access goes to</span> <span>${view.destination()}</span></li>
      @if(request.client().isAddress())
        <li><span class="muted">Described by</span> <span>${request.client().address().getHost()}</span></li>
      @endif
    </ul>
    <input type="hidden" name="request" value="${review.id()}">
    @if(review.obstacle() == null)
      <p class="muted">You can give it less than it asks for, and revoke it at any time under Apps.</p>
      @template.parts.rights(choices = view.choices(), grantForm = view.grantForm(), holder = "app")
    @else
      <p class="notice bad" role="alert">${review.obstacle()}</p>
    @endif
    @if(review.withheld())
      <p class="muted small">It also asked to change the live shop, which an unverified app cannot do. It can stage a change, and ask a person to approve it.</p>
    @endif
    <div class="row">
      <button class="primary" name="decision" value="approve" disabled="${review.obstacle() != null}">Approve</button>
      <button class="danger" name="decision" value="deny" formnovalidate>Deny</button>
    </div>
    @if((review.obstacle() != null || review.withheld()) && layout.isOwner())
      <p class="muted small">You can approve this app <a href="${Links.to("/apps", "client_id", request.client().value())}" target="_blank">on the page of apps</a>. Then reload this page.</p>
    @elseif(review.obstacle() != null || review.withheld())
      <p class="muted small">An owner can approve this app on the page of apps, by its id <code>${request.client().value()}</code>. Then reload this page.</p>
    @endif
  </form>
`)
