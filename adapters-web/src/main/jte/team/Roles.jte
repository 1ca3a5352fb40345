@import dev.storekey.adapters.web.console.page.Section
@import dev.storekey.adapters.web.console.team.TeamViews
@param TeamViews.Roles view
@template.parts.page(title = "Roles", layout = view.layout(), section = Section.TEAM, body = @`
  @template.parts.teamTabs(layout = view.layout(), tab = "roles")
  @template.parts.roles(view = view, account = view.layout().account(), path = "/team/roles", page = "/team/roles", editable = view.layout().isOwner())
`)
