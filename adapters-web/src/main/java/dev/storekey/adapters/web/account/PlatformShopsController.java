package dev.storekey.adapters.web.account;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.adapters.web.settings.FieldEntry;
import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/shops/{domain}")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformShopsController(ManageShops shops, LinkShopify links) {
  @SnakeCase
  record ShopRequest(
      @MayBeNull @Nullable String name,
      @Nullable List<FieldEntry> fields,
      @JsonProperty("public") @Nullable Boolean open,
      @Nullable ShopifyTokens shopify)
      implements JsonBody {

    ManageShops.Order order(LinkShopify links) {
      List<Field> parsed =
          Parse.orNull(fields, all -> all.stream().map(FieldEntry::toDomain).toList());
      return new ManageShops.Order(
          name,
          new ShopProfile.Change(parsed, open),
          Parse.orNull(shopify, given -> given.order(links)));
    }
  }

  @SnakeCase
  record ShopReply(
      String accountId,
      String storeId,
      String domain,
      String name,
      List<FieldEntry> fields,
      @JsonProperty("public") boolean open,
      boolean shopifyLinked) {}

  @Put
  HttpResponse<ShopReply> putShop(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain,
      @Body @Nullable ShopRequest request) {
    ManageShops.Order order = request == null ? ManageShops.Order.NOTHING : request.order(links);
    Saved<ManageShops.Registered> saved =
        shops.put(operator, new AccountId(account), ShopDomain.in("domain", domain), order);
    Shop shop = saved.value().shop();
    ShopProfile profile = saved.value().profile();
    List<FieldEntry> fields = profile.fields().stream().map(FieldEntry::of).toList();
    return SavedReply.of(
        saved,
        new ShopReply(
            account,
            shop.id().value(),
            shop.domain().value(),
            shop.name(),
            fields,
            profile.isPublic(),
            saved.value().linkedToShopify()));
  }

  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void removeShop(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain) {
    shops.remove(operator, new AccountId(account), ShopDomain.in("domain", domain));
  }

  @Delete(value = "/shopify", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void unlinkShopify(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain) {
    shops.unlink(operator, new AccountId(account), ShopDomain.in("domain", domain));
  }
}
