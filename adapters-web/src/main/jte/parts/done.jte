@import dev.storekey.adapters.web.console.page.Done
@param Done done
@if(done != null)
  <p class="notice good" role="status" data-done="${done.parameter()}">${done.text()}</p>
@endif
