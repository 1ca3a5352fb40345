package dev.storekey.application.session;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeIdentityProvider;
import java.util.List;
import org.junit.jupiter.api.Test;

class EndOtherSessionsTest {
  private final World world = new World();
  private final Identity ada = world.join(Role.MEMBER);
  private final Secret here = world.logIn(ada);

  @Test
  void aPersonsOtherSessionsEndInEveryWorkspaceAndNothingElseDoes() {
    Account second = world.newAccount();
    Secret laptop = world.logIn(ada);
    Secret elsewhere = world.logIn(world.setRole(second, ada, Role.MERCH), second).jwt();
    Secret colleague = world.logIn(world.join(Role.MEMBER));
    Secret token = world.mint(laptop, null).text();
    world.events.clear();

    world.the(EndOtherSessions.class).of(world.session(here));
    world.the(EndOtherSessions.class).of(world.session(here));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(laptop));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(elsewhere));
    assertThat(List.of(here, colleague, token))
        .extracting(credential -> world.actor(credential).tenant().accountId())
        .containsOnly(world.account.id());
    assertThat(world.events)
        .extracting(AuditEvent::account, AuditEvent::action)
        .containsExactlyInAnyOrder(
            tuple(world.account.id(), Action.SESSION_ENDED),
            tuple(second.id(), Action.SESSION_ENDED));
  }

  @Test
  void aSessionForOneShopCannotEndTheOthers() {
    Proof password = new Proof.Password(ada.user().value(), FakeIdentityProvider.PASSWORD);
    Secret store =
        world.the(StartStoreSession.class).start(password, world.shop, Samples.DEVICE).jwt();

    assertRefused(
        Reason.SESSION_REQUIRED, () -> world.the(EndOtherSessions.class).of(world.session(store)));

    assertThat(world.session(here).login().user()).isEqualTo(ada.user());
  }
}
