@import dev.storekey.adapters.web.console.page.PickedShops
@import dev.storekey.adapters.web.console.page.ShopChoices
@param ShopChoices choices
@param PickedShops picked
<fieldset class="shop-picker">
  <legend>Shops</legend>
  @if(choices.everything() != null)
    <label class="choice"><input type="radio" name="reach" value="all" checked="${picked.all()}"> ${choices.everything()}</label>
    <label class="choice"><input type="radio" name="reach" value="some" checked="${!picked.all()}"> Only some</label>
  @endif
  <div class="${choices.everything() != null ? "some-shops" : ""}">
    @if(choices.domains().size() > 8)
      <div class="stack tight" data-shop-tools hidden>
        <input type="search" aria-label="Find a shop" placeholder="Find a shop">
        <div class="row small">
          <span class="muted grow" role="status"></span>
          <button type="button" class="link" data-tick="all">Tick these</button>
          <button type="button" class="link" data-tick="none">Untick these</button>
        </div>
      </div>
      <script type="module" src="/assets/shop-picker.js"></script>
    @endif
    <div class="options">
      @for(String shop : picked.tickedFirst(choices.domains()))
        <label class="choice"><input type="checkbox" name="shops" value="${shop}" checked="${picked.domains().contains(shop)}"> ${shop}</label>
      @else
        <p class="muted small">There is no shop to choose.</p>
      @endfor
    </div>
  </div>
</fieldset>
