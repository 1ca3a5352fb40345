package dev.storekey.application.dump;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Company;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EndRestoredAccessTest {
  private final World world = new World();
  private final Company acme = new Company(world, null);
  private final Approvals approvals = new Approvals(world);
  private final Delegations delegations = new Delegations(world);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));
  private final SessionActor owner = world.session(jwt);
  private final Secret token = world.mint(jwt, ShopSet.ALL).text();
  private final Secret invite =
      Teams.invite(world, world.the(AuthenticatePerson.class).in(owner), Role.MERCH, null);
  private final EndRestoredAccess restored = world.the(EndRestoredAccess.class);

  @Test
  void sessionsApprovedTerminalsAndOpenRequestsAlwaysEnd() {
    DeviceCode approved = delegations.ask(ShopSet.ALL, SETTINGS_READ);
    delegations.approve(owner, approved, ShopSet.ALL, SETTINGS_READ);
    String declined = approvals.stageAndAsk(owner, "{}");
    approvals.decline(owner, declined, null);
    String open = approvals.ask(owner, null);

    assertThat(restored.run(false)).isEqualTo(new EndRestoredAccess.Ended(2, 0));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(jwt));
    assertRefused(Reason.ACCESS_DENIED, () -> delegations.poll(approved));
    assertThat(Stream.of(open, declined))
        .map(approvals::statusOf)
        .containsExactly(DeployRequest.Status.WITHDRAWN, DeployRequest.Status.DECLINED);
    assertThat(world.actor(token).tenant()).isEqualTo(world.account.tenant());
    assertThat(Teams.accept(world, Samples.person(), invite)).isEqualTo("done");
  }

  @Test
  void tokensInvitesAndScimTokensEndIfAskedAndARepeatFindsNone() {
    acme.scim();

    assertThat(restored.run(true)).isEqualTo(new EndRestoredAccess.Ended(2, 3));
    assertThat(restored.run(true)).isEqualTo(new EndRestoredAccess.Ended(0, 0));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(token));
    assertThat(Teams.accept(world, Samples.person(), invite)).isEqualTo("invite_expired");
    assertThat(acme.connection().scimToken()).isNull();
  }

  @Test
  void theTrailOfEachAccountThatIsNotBeingDeletedSaysWhichWasChosen() {
    new Platform(world).startDeleting(world.newAccount());

    restored.run(false);
    restored.run(true);

    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.ACCOUNT_RESTORED)
        .map(AuditEvent::target)
        .containsExactly("sessions ended, tokens kept", "sessions ended, tokens revoked");
  }
}
