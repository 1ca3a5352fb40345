package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.Set;
import java.util.stream.Stream;

/** A legacy key, what it was used for, and the modes. */
final class OldKeys implements Sample {
  private static final Secret TEXT = new Secret("a-test-only-legacy-key/+=");
  private static final ImportedKey KEY =
      ImportedKey.of(TEXT, Acme.SYSTEM_ID, "ERP", KeyScope.READ, THEN);
  private static final LegacyUse TODAY =
      new LegacyUse(
          KEY.key(), THEN, new Tally(7, 2, 1), Acme.READ_WRITE, Set.of(Acme.SHOP.domain()));
  private static final LegacyUse YESTERDAY =
      new LegacyUse(KEY.key(), after(-86_400), new Tally(3, 0, 0), Set.of(), Set.of());
  private static final AccountId STRICT = new AccountId("Globex #2");

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.importedKeys().put(KEY);
    Stream.of(TODAY, YESTERDAY).forEach(store.legacyUsage()::add);
    store.legacyModes().setGlobal(LegacyMode.WARN);
    store.legacyModes().setByService(STRICT, LegacyMode.DENY);
    store
        .legacyModes()
        .setByOwner(Samples.actor(Acme.ACCOUNT, Acme.ADA).requireOwner(), LegacyMode.WARN);
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    assertThat(store.importedKeys().of(Acme.SYSTEM_ID, PageRequest.first()).items())
        .containsExactly(KEY);
    assertThat(store.legacyUsage().ofAccount(owner.tenant().systemAccountId()))
        .containsExactlyInAnyOrder(TODAY, YESTERDAY);
    assertThat(store.legacyModes().global()).contains(LegacyMode.WARN);
    assertThat(store.legacyModes().of(STRICT))
        .isEqualTo(new AccountModes(LegacyMode.DENY, LegacyMode.ALLOW));
    assertThat(store.legacyModes().of(Acme.ID))
        .isEqualTo(new AccountModes(LegacyMode.ALLOW, LegacyMode.WARN));
    assertThat(world.actor(TEXT).tenant()).isEqualTo(Acme.ACCOUNT.tenant());
  }
}
