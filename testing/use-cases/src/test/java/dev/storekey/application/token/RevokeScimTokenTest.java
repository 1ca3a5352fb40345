package dev.storekey.application.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

class RevokeScimTokenTest {
  private final Meanwhile meanwhile = new Meanwhile();
  private final MemoryStore store = new MemoryStore();
  private final World world =
      new World(store, meanwhile.watching(SsoConnections.class, store.ssoConnections()));
  private final Company acme = new Company(world, null);

  @Test
  void itsTextEndsItOnceWhateverElseChangesItsConnection() {
    Secret text = world.the(ManageScimToken.class).create(acme.founder);
    meanwhile.before("replace", () -> acme.connect("MERCH", false));

    assertThat(world.the(RevokeScimToken.class).revoke(text, Source.LEAK_REPORT)).isTrue();
    assertThat(acme.connection().scimToken()).isNull();
    assertThat(world.the(RevokeScimToken.class).revoke(text, Source.LEAK_REPORT)).isFalse();
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.SCIM_TOKEN_REVOKED)
        .hasSize(1);
  }
}
