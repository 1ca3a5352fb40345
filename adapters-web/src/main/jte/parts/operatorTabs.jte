@import dev.storekey.adapters.web.console.page.PageLayout
@param PageLayout layout
@param String tab
<nav class="tabs" aria-label="Operator">
  <a href="/operator" aria-current="${tab.equals("accounts") ? "page" : "false"}">Workspaces</a>
  <a href="/operator/people" aria-current="${tab.equals("people") ? "page" : "false"}">People</a>
  @if(layout.isOperator())
    <a href="/operator/legacy" aria-current="${tab.equals("legacy") ? "page" : "false"}">API keys</a>
    <a href="/operator/webhooks" aria-current="${tab.equals("webhooks") ? "page" : "false"}">Webhooks</a>
    <a href="/operator/mail" aria-current="${tab.equals("mail") ? "page" : "false"}">Mail</a>
  @endif
</nav>
