@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Roles view
@template.parts.page(title = "Roles", layout = view.layout(), section = Section.ROLES, body = @`
  <h1>Roles</h1>
  @template.parts.roles(view = view, account = view.layout().account(), path = "/team/roles", page = "/team/roles", editable = view.layout().isOwner())
`)
