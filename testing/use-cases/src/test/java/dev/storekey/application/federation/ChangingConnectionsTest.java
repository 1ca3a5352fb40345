package dev.storekey.application.federation;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangingConnectionsTest {
  private final World world = new World();
  private final Company acme = new Company(world, "MERCH");

  private Saved<SsoConnection> put(String claim, ClientAuthentication way, boolean endMemberships) {
    return world
        .the(ManageConnections.class)
        .put(
            world.operator,
            world.account.id(),
            new ManageConnections.Order(
                acme.issuer,
                "storekey",
                null,
                way,
                claim,
                List.of(acme.domain),
                "MERCH",
                false,
                endMemberships));
  }

  @Test
  void howTheSecretIsSentStaysWhileTheIssuerDoes() {
    assertThat(put(null, ClientAuthentication.POST, false).created()).isFalse();

    assertThat(put(null, null, false).value().client().authentication())
        .isEqualTo(ClientAuthentication.POST);
  }

  @Test
  void aNewSubjectClaimNeedsNoConsentWhileNobodyHasComeThroughTheConnection() {
    world.setRole(world.account, new Identity(new UserId("zed"), null), Role.MERCH);

    assertThat(put("uid", null, false).value().client().subjectClaim()).isEqualTo("uid");
  }

  @Test
  void aRemovalOutlastsANewSubjectClaimButIsNotAnotherIssuers() {
    acme.logIn("ada");
    world.remove(acme.person("ada"));

    put("uid", null, true);
    assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("ada"));

    acme.issuer = "https://other.test";
    put("uid", null, true);
    acme.logIn("ada");
    assertThat(acme.memberOf("ada")).isPresent();
  }

  @Test
  void anIssuerIsConnectedNoMoreOftenThanCanBeRemembered() {
    for (int ended = 0; ended < Lookups.MAX_ENTRIES; ended++) {
      world
          .the(EarlierConnections.class)
          .remember(world.account.id(), acme.issuer, new ConnectionId(Samples.ENTROPY.newId()));
    }
    assertRefused(Reason.INVALID_REQUEST, () -> put("uid", null, true));

    world.store.ssoConnections().remove(acme.connection());

    assertRefused(Reason.INVALID_REQUEST, () -> put(null, null, true));
  }
}
