@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@param OperatorViews.AccountRoles view
!{String here = Links.to("/operator/roles", "id", view.account().id().value());}
@template.parts.page(title = "Roles of " + view.account().id().value(), layout = view.layout(), section = Section.WORKSPACES, body = @`
  @template.parts.accountHead(account = view.account(), tab = "roles")
  @template.parts.roles(view = view.roles(), account = view.account().id().value(), path = "/operator/roles", page = here, editable = view.layout().isOperator() && !view.account().isDeleting())
`)
