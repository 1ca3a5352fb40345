@param String tab
<h1>Workspace</h1>
<nav class="tabs" aria-label="Workspace">
  <a href="/workspace" aria-current="${tab.equals("general") ? "page" : "false"}">General</a>
  <a href="/workspace/rules" aria-current="${tab.equals("rules") ? "page" : "false"}">Rules</a>
</nav>
