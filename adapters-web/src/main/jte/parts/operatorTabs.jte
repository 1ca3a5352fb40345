@param String tab
<nav class="tabs" aria-label="Operator">
  <a href="/operator" aria-current="${tab.equals("accounts") ? "page" : "false"}">Accounts</a>
  <a href="/operator/legacy" aria-current="${tab.equals("legacy") ? "page" : "false"}">Old keys</a>
  <a href="/operator/webhooks" aria-current="${tab.equals("webhooks") ? "page" : "false"}">Webhooks</a>
</nav>
