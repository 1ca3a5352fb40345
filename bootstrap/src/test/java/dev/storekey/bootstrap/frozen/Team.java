package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.Set;

/** A limited member with a custom role, and a service account with its token. */
final class Team implements Sample {
  private static final ShopSet ONE_SHOP = Acme.ONE_SHOP.shops();
  private static final CustomRole READER =
      new CustomRole(
          new CustomRole.Ref("role-1", "reader"), Set.of(Scope.SETTINGS_READ), "Looks 'only' ✓");
  private static final ServiceAccount SYNC =
      new ServiceAccount(
          new ServiceAccountId("0".repeat(32)),
          Acme.ID,
          "Sync ✓",
          READER.ref(),
          ONE_SHOP,
          Acme.REMOVED.user(),
          Site.THEN,
          0);

  static final Membership AGENCY =
      Acme.member("agency", Role.MERCH, MembershipStatus.ACTIVE)
          .assigned(new Assignment(READER.ref(), ONE_SHOP));

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.customRoles().replace(Acme.ID, AccountRoles.NONE, AccountRoles.NONE.with(READER));
    Samples.membershipsIn(store)
        .apply(
            Acme.ID,
            AGENCY.user(),
            state -> state.put(AGENCY, new Assignment(AGENCY.role(), ONE_SHOP)));
    store.serviceAccounts().add(SYNC);
    TokenText text =
        TokenText.tryParse(
                site.handOut("token.service", () -> TokenText.generate(Samples.ENTROPY).whole()))
            .orElseThrow();
    TokenTerms terms =
        new TokenTerms(
            "sync",
            Acme.ONE_SHOP,
            Holder.of(SYNC.id(), Acme.REMOVED.user()),
            Duration.ofDays(90),
            null);
    store.cliTokens().add(CliToken.mint(Acme.ACCOUNT.tenant(), terms, text, Site.THEN));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(site.store().customRoles().of(Acme.ID).all()).containsExactly(READER);
    assertThat(Samples.membershipsIn(site.store()).find(Acme.ID, AGENCY.user())).contains(AGENCY);
    assertThat(site.store().serviceAccounts().find(Acme.ID, SYNC.id())).contains(SYNC);
    assertThat(world.actor(site.credential("token.service")).grant())
        .isEqualTo(new Grant(Acme.ID, READER.scopes(), ONE_SHOP));
  }

  @Override
  public boolean isIn(Release release) {
    return !release.toString().equals("0.1.0");
  }
}
