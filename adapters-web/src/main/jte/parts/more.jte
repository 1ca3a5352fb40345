@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.application.port.paging.Page
@param String path
@param Page<?> list
@param String parameter = "cursor"
@param String label = "Next page"
@if(list.next() != null)
  <p><a class="button" href="${Links.to(path, parameter, Paging.cursorAfter(list))}">${label}</a></p>
@endif
