package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.World;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What each use case does when its conditional write loses to somebody else's. */
class LostRacesTest {
  private final MemoryStore store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final World world =
      new World(
          store,
          meanwhile.watching(DeviceLogins.class, store.deviceLogins()),
          meanwhile.watching(Trusts.class, store.trusts()),
          meanwhile.watching(CliTokens.class, store.cliTokens()));
  private final Delegations ways = new Delegations(world);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));
  private final SessionActor owner = world.session(jwt);
  private final ManageTrusts trusts = world.the(ManageTrusts.class);

  @Test
  void anApprovalThatMeetsAPollStillCounts() {
    DeviceCode code = ways.ask(ShopSet.ALL, SETTINGS_READ);
    meanwhile.before(
        "advanceTo", () -> assertRefused(Reason.AUTHORIZATION_PENDING, () -> ways.poll(code)));
    ways.approve(owner, code, ShopSet.ALL, SETTINGS_READ);
    assertThat(ways.poll(code).token().grant().scopes()).containsExactly(SETTINGS_READ);
  }

  @Test
  void anAdoptionThatMeetsAnotherIsMadeAfterIt() {
    String id = ways.trust(owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ).id();
    SessionActor heir = world.signedIn(Role.OWNER);
    meanwhile.before("handOver", () -> trusts.adopt(world.signedIn(Role.OWNER), id));
    Trust adopted = trusts.adopt(heir, id).trust();
    assertThat(adopted.holder()).isEqualTo(Holder.of(heir));
    assertThat(trusts.list(heir, PageRequest.first(9)).items())
        .containsExactly(new ManageTrusts.Listed(adopted, true));
  }

  @Test
  void aTrustThatTwoOwnersDeleteIsRecordedOnce() {
    String id = ways.trust(owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ).id();
    meanwhile.before("remove", () -> trusts.delete(world.signedIn(Role.OWNER), id));
    trusts.delete(owner, id);
    assertThat(world.events).extracting(AuditEvent::action).containsOnlyOnce(Action.TRUST_DELETED);
  }

  @Test
  void aRotationThatMeetsARevocationLeavesNoLiveToken() {
    CliToken old = world.mint(jwt, null).token();
    meanwhile.before(
        "retire", () -> world.the(RevokeCliToken.class).revoke(owner, old.id().value()));
    assertRefused(Reason.CANNOT_ROTATE, () -> ways.rotate(owner, old, Duration.ofHours(1), false));
    assertThat(world.the(ListCliTokens.class).of(owner, PageRequest.first(9)).items())
        .extracting(ListCliTokens.Listed::status)
        .containsOnly(TokenStatus.REVOKED);
  }
}
