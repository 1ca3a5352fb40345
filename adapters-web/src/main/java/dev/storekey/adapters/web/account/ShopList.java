package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.account.Shop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of an account's shops. */
@SnakeCase
public record ShopList(List<ShopEntry> shops, @Nullable String nextCursor) {
  public static ShopList of(Page<Shop> page) {
    return new ShopList(page.map(ShopEntry::of).items(), Paging.cursorAfter(page));
  }
}
