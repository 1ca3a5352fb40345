package dev.storekey.application.token;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.port.token.ScannerSignatures;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TakeScannerReportTest {
  private final World world =
      new World(new MemoryStore(), (ScannerSignatures) (report, keyId, signature) -> {});

  @Test
  void aGenuineTokenIsRevokedOnceAndIsGenuineEachTime() {
    TakeScannerReport reports = world.the(TakeScannerReport.class);
    TakeScannerReport.Verified report = reports.verify(new byte[0], "key", "signature");
    Secret token = world.mint(world.logIn(world.join(Role.OWNER)), ShopSet.ALL).text();
    World other = new World();
    Secret elsewhere = other.mint(other.logIn(other.join(Role.OWNER)), ShopSet.ALL).text();

    assertThat(
            Stream.of(token, token, elsewhere, new Secret("junk"))
                .map(found -> reports.take(report, found)))
        .containsExactly(true, true, false, false);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(token));
    assertThat(world.events)
        .filteredOn(event -> event.target().equals(token.reveal().substring(6, 18)))
        .hasSize(2);
  }

  @Test
  void aServerWithNoScannerHasNoSuchRoute() {
    TakeScannerReport reports =
        new World(new MemoryStore(), ScannerSignatures.NONE).the(TakeScannerReport.class);

    assertRefused(Reason.NOT_FOUND, () -> reports.verify(new byte[0], "key", "signature"));
  }

  @Test
  void soIsAScimToken() {
    TakeScannerReport reports = world.the(TakeScannerReport.class);
    TakeScannerReport.Verified report = reports.verify(new byte[0], "key", "signature");
    Company acme = new Company(world, null);
    Secret token = world.the(ManageScimToken.class).create(acme.founder);
    Secret elsewhere =
        ScimToken.generate(new ConnectionId(Samples.ENTROPY.newId()), Samples.ENTROPY);

    assertThat(Stream.of(token, token, elsewhere).map(found -> reports.take(report, found)))
        .containsExactly(true, true, false);
    assertThat(acme.connection().scimToken()).isNull();
  }
}
