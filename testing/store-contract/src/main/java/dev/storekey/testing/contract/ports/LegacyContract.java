package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contracts of {@link ImportedKeys}, {@link LegacyModes} and {@link LegacyUsage}. */
public interface LegacyContract extends StoreUnderTest {

  private ImportedKeys keys() {
    return store().importedKeys();
  }

  private static ImportedKey imported(Secret text, Account owner) {
    return ImportedKey.of(text, owner.systemId(), "ERP ✓", KeyScope.READ, Samples.NOW);
  }

  private Permit ownerOf(Account account) {
    return Samples.actor(account, storedMember(account)).requireOwner();
  }

  @Test
  default void anImportedKeyIsRecognisedUntilItIsRemoved() {
    Account owner = storedAccount();
    Secret text = new Secret(Samples.unique("key"));
    ImportedKey key = imported(text, owner);
    ImportedKey renamed =
        ImportedKey.of(text, owner.systemId(), "CRM", KeyScope.ADMIN, Samples.NOW.plusSeconds(1));

    assertThat(keys().put(key)).contains(new Saved<>(key, true));
    assertThat(keys().put(renamed)).contains(new Saved<>(renamed.continuing(key), false));
    assertThat(keys().of(owner.systemId(), PageRequest.first()).items())
        .containsExactly(renamed.continuing(key));
    assertThat(keys().find(key.key().id()).orElseThrow().openedBy(text)).contains(key.key());
    assertThat(keys().find(LegacyKeyId.of(new Secret("\0'" + text.reveal())))).isEmpty();

    assertThat(keys().remove(storedAccount().systemId(), key.key().id())).isFalse();
    assertThat(keys().remove(owner.systemId(), key.key().id())).isTrue();
    assertThat(keys().remove(owner.systemId(), key.key().id())).isFalse();
    assertThat(keys().find(key.key().id())).isEmpty();
    assertThat(keys().of(owner.systemId(), PageRequest.first()).items()).isEmpty();
    assertThat(keys().put(renamed)).contains(new Saved<>(renamed, true));
  }

  @Test
  default void aKeysScopeChangesOnlyFromWhatWasSeenAndNeverByARepeatedImport() {
    ImportedKey key = imported(new Secret(Samples.unique("key")), storedAccount());
    LegacyKey strangers = new LegacyKey(key.key().id(), storedAccount().systemId(), KeyScope.READ);
    keys().put(key);

    assertThat(keys().put(key.withScope(KeyScope.ADMIN))).contains(new Saved<>(key, false));
    assertThat(keys().changeScope(strangers, KeyScope.ADMIN)).isFalse();
    assertThat(Race.of(RACERS, i -> keys().changeScope(key.key(), KeyScope.READ_WRITE)))
        .containsOnlyOnce(true);
    assertThat(keys().find(key.key().id())).contains(key.withScope(KeyScope.READ_WRITE));

    keys().remove(key.key().owner(), key.key().id());
    assertThat(keys().changeScope(key.withScope(KeyScope.READ_WRITE).key(), KeyScope.READ))
        .isFalse();
    assertThat(keys().find(key.key().id())).isEmpty();
  }

  @Test
  default void racersToImportOneKeyLeaveOneOwner() {
    Secret text = new Secret(Samples.unique("key"));
    List<Account> accounts = Stream.generate(this::storedAccount).limit(RACERS).toList();

    List<Optional<Saved<ImportedKey>>> results =
        Race.of(RACERS, i -> keys().put(imported(text, accounts.get(i))));

    assertThat(results.stream().flatMap(Optional::stream))
        .containsExactly(new Saved<>(keys().find(LegacyKeyId.of(text)).orElseThrow(), true));
  }

  @Test
  default void theModesAreKeptApartAndTheServiceLiftsTheOwners() {
    LegacyModes modes = store().legacyModes();
    Account account = storedAccount();
    assertThat(modes.of(account.id())).isEqualTo(AccountModes.UNSET);

    modes.setByOwner(ownerOf(account), LegacyMode.DENY);
    assertThat(modes.of(account.id()))
        .isEqualTo(new AccountModes(LegacyMode.ALLOW, LegacyMode.DENY));
    modes.setByService(account.id(), LegacyMode.WARN);
    assertThat(modes.of(account.id()))
        .isEqualTo(new AccountModes(LegacyMode.WARN, LegacyMode.ALLOW));
    modes.setByOwner(ownerOf(account), LegacyMode.DENY);
    assertThat(modes.of(account.id()))
        .isEqualTo(new AccountModes(LegacyMode.WARN, LegacyMode.DENY));
    assertThat(modes.of(storedAccount().id())).isEqualTo(AccountModes.UNSET);

    for (LegacyMode mode : List.of(LegacyMode.DENY, LegacyMode.ALLOW)) {
      modes.setGlobal(mode);
      assertThat(modes.global()).contains(mode);
    }
  }

  @Test
  default void usesFromManyNodesAddUpByKeyAndDay() {
    Account account = storedAccount();
    LegacyKey key = imported(new Secret("key"), account).key();
    List<LegacyUse> today =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    LegacyUse.request(key, LegacyMode.DENY, Samples.NOW.plusSeconds(i))
                        .plus(
                            LegacyUse.permit(
                                key, Set.of(SETTINGS_WRITE), Samples.domain(), Samples.NOW)))
            .toList();
    LegacyUse tomorrow =
        LegacyUse.request(key, LegacyMode.ALLOW, Samples.NOW.plus(Duration.ofDays(1)));

    store().legacyUsage().add(tomorrow);
    Race.of(
        today.size(),
        i -> {
          store().legacyUsage().add(today.get(i));
          return i;
        });

    LegacyUse sum = today.stream().reduce(LegacyUse::plus).orElseThrow();
    assertThat(sum.tally()).isEqualTo(new Tally(8, 8, 8));
    assertThat(store().legacyUsage().ofAccount(ownerOf(account).tenant().systemAccountId()))
        .containsExactlyInAnyOrder(sum, tomorrow);
    assertThat(store().legacyUsage().ofAccount(ownerOf(storedAccount()).tenant().systemAccountId()))
        .isEmpty();
    assertThat(store().legacyUsage().hasAny(ownerOf(account))).isTrue();
    assertThat(store().legacyUsage().hasAny(ownerOf(storedAccount()))).isFalse();
  }
}
