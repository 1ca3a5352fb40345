@import dev.storekey.adapters.web.console.Views
@param Views.Trouble view
!{int status = view.problem().status();}
!{String title = status == 404 ? "Not found" : status == 403 ? "You cannot do that here" : status >= 500 ? "Something is not answering" : "That did not work";}
@template.parts.page(title = title, frame = view.frame(), body = @`
  <h1>${title}</h1>
  @template.parts.problem(problem = view.problem())
  <p><a class="button" href="${view.frame() != null && view.frame().isStore() ? "/store" : "/shops"}">Back to the start</a></p>
`)
