package dev.storekey.bootstrap.wiring;

import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.tenant.DailyLimits;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.LiveCounts;
import dev.storekey.application.tenant.OwnedShops;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;

/** Accounts, and their members and shops. */
@Factory
@Import(
    classes = {
      LinkShopify.class,
      KnownAccounts.class,
      OwnedShops.class,
      HistorySizes.class,
      DailyLimits.class,
      LiveCounts.class,
      ListMemberships.class,
      ManageMembers.class,
      ManageShops.class,
      ProvisionAccount.class,
      ReadAccount.class
    })
final class AccountFactory {}
