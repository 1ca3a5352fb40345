@import dev.storekey.application.port.paging.Some
@param Some<?> list
@param String what
@if(list.more() > 0)
  <li class="muted">And ${list.more()} more: ${list.count()} ${what} in all.</li>
@endif
