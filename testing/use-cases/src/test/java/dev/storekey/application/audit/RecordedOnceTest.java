package dev.storekey.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A change is in the trail once. A repeat, which changes nothing, is not in it. */
class RecordedOnceTest {
  private final World world = new World();
  private final AccountId account = world.account.id();
  private final Identity ada = world.join(Role.OWNER);
  private final Secret jwt = world.logIn(ada);
  private final SessionActor owner = world.session(jwt);

  private List<Action> recordedByDoingTwice(Runnable change) {
    world.events.clear();
    change.run();
    change.run();
    return world.events.stream().map(AuditEvent::action).toList();
  }

  @Test
  void provisioning() {
    ProvisionAccount.Order order =
        new ProvisionAccount.Order(new AccountId("initech"), ada, null, null);
    assertThat(
            recordedByDoingTwice(
                () -> world.the(ProvisionAccount.class).provision(world.operator, order)))
        .containsExactly(Action.ACCOUNT_PROVISIONED);
    assertThat(world.events.get(0).target())
        .isEqualTo("initech user:" + ada.user().value() + " OWNER ACTIVE");
  }

  @Test
  void removingAMember() {
    assertThat(recordedByDoingTwice(() -> world.remove(ada)))
        .containsExactly(Action.MEMBER_REMOVED);
  }

  @Test
  void removingAShop() {
    assertThat(
            recordedByDoingTwice(
                () -> world.the(ManageShops.class).remove(world.operator, account, world.shop)))
        .containsExactly(Action.SHOP_REMOVED);
  }

  @Test
  void removingALegacyKey() {
    LegacyKeyId key = LegacyKeyId.of(world.importKey(KeyScope.READ));
    assertThat(
            recordedByDoingTwice(
                () -> world.the(ManageImportedKeys.class).remove(world.operator, account, key)))
        .containsExactly(Action.LEGACY_KEY_REMOVED);
  }

  @Test
  void loggingOut() {
    assertThat(recordedByDoingTwice(() -> world.the(EndSession.class).current(owner)))
        .containsExactly(Action.SESSION_ENDED);
  }

  @Test
  void surrenderingASession() {
    assertThat(recordedByDoingTwice(() -> world.the(SurrenderCredential.class).surrender(jwt)))
        .containsExactly(Action.SESSION_ENDED);
  }
}
