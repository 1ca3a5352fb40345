package dev.storekey.application.platform;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Directories;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DeletionTest {
  private final FakeGroups groups = new FakeGroups();
  private final World world = new World(new MemoryStore(), groups);
  private final Platform platform = new Platform(world);
  private final ChangeAccountStatus change = world.the(ChangeAccountStatus.class);
  private final AccountId id = world.account.id();

  @Test
  void onlyASuspendedAccountWhoseIdWasTypedIsDeletedAndThenNothingChangesIt() {
    assertRefused(Reason.NOT_SUSPENDED, () -> change.delete(world.operator, id));
    platform.suspend(world.account);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> change.deleteConfirmed(world.operator, id, id.value().toUpperCase(Locale.ROOT)));

    assertThat(change.deleteConfirmed(world.operator, id, id.value()).status())
        .isEqualTo(AccountStatus.DELETING);

    assertThat(change.delete(world.operator, id).status()).isEqualTo(AccountStatus.DELETING);
    assertRefused(Reason.ACCOUNT_DELETING, () -> platform.resume(world.account));
    assertRefused(Reason.ACCOUNT_DELETING, () -> world.join(Role.OWNER));
    assertRefused(Reason.ACCOUNT_DELETING, () -> world.addShop(world.account, Samples.domain()));
    assertRefused(Reason.ACCOUNT_DELETING, () -> world.importKey(KeyScope.READ));
    assertRefused(Reason.NAME_TAKEN, () -> platform.provision(id, null));
  }

  @Test
  void aDeletionWaitsForTheProviderAndAnOldTokensGroupAdmitsNobodyToTheNewAccount() {
    Identity ada = world.join(Role.OWNER);
    UnaryOperator<IdentityProvider> oldToken = groups.inNewToken(world, ada);
    platform.startDeleting(world.account);
    groups.goDown();
    assertThat(platform.erase()).hasSize(1);
    assertThat(world.store.accounts().find(id).orElseThrow().isDeleting()).isTrue();

    groups.comeBack();
    assertThat(platform.erase()).isEmpty();
    assertThat(groups.of(ada.user())).isEmpty();

    platform.provision(id, null);
    Directories.present(world, ada, oldToken);
    assertThat(Directories.rolesOf(world, ada)).isEmpty();
  }

  @Test
  void aNodeThatHasLostItsLeaseStopsBeforeItErasesTheNewAccount() {
    platform.startDeleting(world.account);
    groups.beforeChange =
        () -> {
          groups.comeBack();
          assertThat(platform.erase()).isEmpty();
          world.addShop(platform.provision(id, null), world.shop);
        };

    assertThat(platform.erase()).singleElement().isInstanceOf(IllegalStateException.class);

    assertThat(world.store.shops().find(world.shop)).isPresent();
    assertThat(world.store.auditTrail().last(id).orElseThrow().action()).isEqualTo("shop.added");
  }

  @Test
  void aDeletedWorkspaceIsNotMadeAgainAtItsOwnersNextLogin() {
    World open =
        new World(
            new MemoryStore(),
            new SignUpSettings(true, SignUpSettings.NO_CAP, SignUpSettings.NO_CAP, List.of()));
    Identity ada = Samples.person();
    AccountId workspace = SelfServe.workspaceOf(ada.user());
    new Platform(open).delete(new Platform(open).provision(workspace, null));

    open.the(WelcomeNewcomer.class).welcome(ada);

    assertThat(open.store.accounts().find(workspace)).isEmpty();
    assertThat(SelfServe.couldMake(workspace)).isTrue();
  }
}
