@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.console.page.Section
@param OperatorViews.AccountTrail view
!{String here = Links.to("/operator/trail", "id", view.account().id().value());}
@template.parts.page(title = "Audit trail of " + view.account().id().value(), layout = view.layout(), section = Section.WORKSPACES, body = @`
  @template.parts.accountHead(account = view.account(), tab = "trail")
  @template.parts.events(events = view.events())
  @template.parts.more(path = here, list = view.events())
`)
