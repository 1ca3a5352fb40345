@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.page.PageLayout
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
  <body>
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
        ${body}
      </main>
    @endif
  </body>
</html>
