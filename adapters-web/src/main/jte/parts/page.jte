@import dev.storekey.adapters.web.console.page.DoneCookie
@import dev.storekey.adapters.web.console.page.ErrorPages
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.PageLayout
@import dev.storekey.adapters.web.console.page.Section
@import gg.jte.Content
@param String title
@param PageLayout layout = null
@param Section section = null
@param Content body
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · Storekey</title>
    <link rel="icon" href="/assets/icon.svg">
    <link rel="stylesheet" href="/assets/console.css">
    <script type="module" src="/assets/console.js"></script>
  </head>
  <body data-posted="${Links.isPosted() ? "yes" : null}">
    @if(layout == null)
      <main class="doorway">
        <p class="brand"><img src="/assets/icon.svg" alt="" width="28" height="28">Storekey</p>
        <div class="card stack">${body}</div>
      </main>
    @else
      <a class="skip" href="#main">Skip to content</a>
      @template.parts.bar(layout = layout, section = section)
      <main id="main" class="stack">
        @if(layout.isDeprecated())
          <p class="notice warn">API keys are being retired for this workspace. Sign out, and sign in as yourself.</p>
        @endif
        @if(layout.isScimTokenOrphaned())
          <p class="notice warn">The holder of this workspace's SCIM token is no longer an owner, so your identity provider can remove people but cannot add or change them. <a href="/team/sso">Replace the token</a></p>
        @endif
        @if(layout.gainsBySigningIn())
          <p class="notice warn">You have been given more access since you signed in. <a href="${Links.to("/", "why", ErrorPages.GIVEN_MORE, "next", Links.here())}">Sign in again to use it</a></p>
        @endif
        !{var done = DoneCookie.take();}
        @if(done != null)
          <p class="notice good" role="status">${done.text()}</p>
        @endif
        ${body}
      </main>
    @endif
  </body>
</html>
