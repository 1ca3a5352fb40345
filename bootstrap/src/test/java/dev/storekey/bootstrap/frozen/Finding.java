package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.testing.World;

/** What finds an account by its name and a member by their address. */
final class Finding implements Sample {
  /** It finds what {@link People} wrote. */
  @Override
  public void write(Site site) {}

  /** The earlier releases had no index for either. */
  @Override
  public void find(Site site, World world, Permit owner) {
    Account acme = site.store().accounts().find(Acme.ID).orElseThrow();
    FindAccounts find = world.the(FindAccounts.class);

    assertThat(site.store().accounts().fromName(Accounts.nameKeyOf(acme), 1)).containsExactly(acme);
    assertThat(find.people(world.operator, Acme.ADA.email(), null, PageRequest.first()).items())
        .extracting(Membership::id)
        .contains(Acme.ADA.id());
  }
}
