@import dev.storekey.adapters.web.console.page.Links
@import dev.storekey.adapters.web.http.input.Paging
@import dev.storekey.application.port.paging.Page
@param String path
@param Page<?> list
@if(list.next() != null)
  <p><a class="button" href="${Links.to(path, "cursor", Paging.cursorAfter(list))}">Next page</a></p>
@endif
