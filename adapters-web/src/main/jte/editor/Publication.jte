@import dev.storekey.adapters.web.console.editor.EditorViews
@param EditorViews.Publication view
!{String status = view.record().publishStatus().code();}
@if(status.equals("pending"))
  <span class="badge warn" data-pending>Publishing to Shopify…</span>
@elseif(status.equals("published"))
  <span class="badge good">Published to Shopify</span>
@elseif(status.equals("failed"))
  <span class="badge bad">Not published. ${view.record().publishFailure()}</span>
@endif
