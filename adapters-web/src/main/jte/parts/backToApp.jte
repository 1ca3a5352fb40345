@import dev.storekey.adapters.web.console.login.Destination
@param Destination to
@if(to.app() != null)
  <p class="center small"><a href="${to.app().value()}">Back to ${to.app().origin().replaceFirst(".*//", "")}</a></p>
@endif
