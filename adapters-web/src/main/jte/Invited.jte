@import dev.storekey.adapters.web.console.TeamViews
@import java.util.Locale
@param TeamViews.Invited view
@template.parts.page(title = "An invite", frame = view.frame(), body = @`
  <h1>Join ${view.invitation().account().name()}</h1>
  <form class="card stack" method="post" action="/invite">
    <p>You are invited as <strong>${view.invitation().invite().terms().role().name().toLowerCase(Locale.ROOT)}</strong>, and are signed in as ${view.frame().name()}.</p>
    <input type="hidden" name="token" value="${view.token().reveal()}">
    <div class="row">
      <button class="primary">Accept</button>
      <a class="button" href="/shops">Not now</a>
    </div>
  </form>
`)
