@import dev.storekey.application.port.paging.Some
@import gg.jte.Content
@param Some<?> list
@param String heading
@param String what
@param Content rows
@if(list.count() > 0)
  <h2>${heading}</h2>
  <ul class="rows">
    ${rows}
    @template.parts.andMore(list = list, what = what)
  </ul>
@endif
