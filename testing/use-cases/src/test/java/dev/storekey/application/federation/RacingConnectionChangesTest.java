package dev.storekey.application.federation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.World;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A change to a connection that loses to another is made again, and recorded once. */
class RacingConnectionChangesTest {
  private final Meanwhile meanwhile = new Meanwhile();
  private final MemoryStore store = new MemoryStore();
  private final World world =
      new World(store, meanwhile.watching(SsoConnections.class, store.ssoConnections()));
  private final Company acme = new Company(world, "MERCH");
  private final ManageScimToken tokens = world.the(ManageScimToken.class);

  private void loseTheNext(String write) {
    meanwhile.before(
        write,
        () ->
            store
                .ssoConnections()
                .replace(acme.connection(), acme.connection().unenforced(), false));
  }

  private long count(Action action) {
    return world.events.stream().filter(event -> event.action() == action).count();
  }

  @Test
  void aChangeAndADisconnection() {
    loseTheNext("replace");
    acme.connect("MEMBER", false);
    assertThat(acme.connection().terms().defaultRole()).isEqualTo(Role.MEMBER);

    loseTheNext("remove");
    acme.disconnect();

    assertThat(store.ssoConnections().of(world.account.id())).isEmpty();
    assertThat(Stream.of(Action.SSO_CHANGED, Action.SSO_DISCONNECTED))
        .map(this::count)
        .containsOnly(1L);
  }

  @Test
  void makingAdoptingAndRevokingAScimToken() {
    SessionActor successor = world.signedIn(Role.OWNER);
    loseTheNext("replace");
    Secret text = tokens.create(acme.founder);
    assertThat(tokens.isOrphanedFor(successor)).isFalse();
    world.remove(new Identity(acme.founder.login().user(), null));
    assertThat(tokens.isOrphanedFor(successor)).isTrue();
    assertThat(tokens.isOrphanedFor(world.signedIn(Role.MEMBER))).isFalse();

    loseTheNext("replace");
    tokens.adopt(successor);
    assertThat(world.the(AuthenticateScimToken.class).bearer(text).orphaned()).isFalse();
    loseTheNext("replace");
    tokens.revoke(successor);

    assertThat(acme.connection().scimToken()).isNull();
    assertThat(
            Stream.of(
                Action.SCIM_TOKEN_CREATED, Action.SCIM_TOKEN_ADOPTED, Action.SCIM_TOKEN_REVOKED))
        .map(this::count)
        .containsOnly(1L);
  }
}
