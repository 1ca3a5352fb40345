package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.JsonBody;
import dev.storekey.adapters.web.http.MayBeNull;
import dev.storekey.adapters.web.http.SavedReply;
import dev.storekey.adapters.web.http.SnakeCase;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/shops/{domain}")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ServiceShopsController {
  private final ManageShops shops;

  @SnakeCase
  record ShopRequest(@MayBeNull @Nullable String name) implements JsonBody {}

  @SnakeCase
  record ShopReply(String accountId, String storeId, String domain, String name) {}

  ServiceShopsController(ManageShops shops) {
    this.shops = shops;
  }

  /** Registers a shop or changes one. */
  @Put
  HttpResponse<ShopReply> putShop(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain,
      @Body @Nullable ShopRequest request) {
    Saved<Shop> saved =
        shops.put(
            operator,
            new AccountId(account),
            ShopDomain.in("domain", domain),
            request == null ? null : request.name());
    Shop shop = saved.value();
    return SavedReply.of(
        saved, new ShopReply(account, shop.id().value(), shop.domain().value(), shop.name()));
  }

  /** Removes a shop, which frees its domain. */
  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void removeShop(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain) {
    shops.remove(operator, new AccountId(account), ShopDomain.in("domain", domain));
  }
}
