package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Tenant;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller
@ExecuteOn(TaskExecutors.BLOCKING)
record AccountController(ReadAccount read, ListMemberships memberships) {
  @SnakeCase
  record AccountReply(String accountId, String systemAccountId, String cellId, String name) {}

  @SnakeCase
  record MembershipList(List<MembershipEntry> memberships, @Nullable String nextCursor) {}

  @SnakeCase
  record MembershipEntry(
      String accountId, String systemAccountId, String role, String status, String cellId) {

    static MembershipEntry of(ListMemberships.Listed listed) {
      Tenant tenant = listed.account().tenant();
      return new MembershipEntry(
          tenant.accountId().value(),
          tenant.systemAccountId().value(),
          listed.membership().role().name(),
          listed.membership().status().name(),
          tenant.cellId().value());
    }
  }

  /** Describes the caller's account. Needs {@code settings:read}. */
  @Get("/api/v1/account")
  AccountReply account(@Caller Actor actor) {
    Account account = read.details(actor);
    return new AccountReply(
        account.id().value(),
        account.systemId().value(),
        account.tenant().cellId().value(),
        account.name());
  }

  /** Lists the shops that the credential covers. Needs {@code settings:read}. */
  @Get("/api/v1/storefront/shops")
  ShopList listShops(@Caller Actor actor, @RequestBean Paging paging) {
    return ShopList.of(paging.read(next -> read.shops(actor, next)));
  }

  /** Lists the accounts that a person belongs to, before they log in to one. */
  @Get("/account/memberships")
  MembershipList listMemberships(@Caller Identity person, @RequestBean Paging paging) {
    Page<MembershipEntry> page =
        paging.read(next -> memberships.of(person, next).map(MembershipEntry::of));
    return new MembershipList(page.items(), Paging.cursorAfter(page));
  }
}
