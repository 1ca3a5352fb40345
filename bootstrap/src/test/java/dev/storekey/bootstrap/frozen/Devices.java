package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;

/** A device login in each state. */
final class Devices implements Sample {
  private static final DeviceLogin.Ask ASK =
      new DeviceLogin.Ask(
          "laptop", Acme.READ_WRITE, ShopSet.ALL, Acme.ID, "192.0.2.1", "storekey-cli");
  private static final TokenTerms TERMS =
      new TokenTerms("Bob's laptop", Acme.ONE_SHOP, Acme.BOB.holder(), Duration.ofDays(30), null);
  private static final List<String> STATES = List.of("pending", "denied", "approved", "collected");

  @Override
  public void write(Site site) {
    for (String state : STATES) {
      site.handOut("device." + state, () -> DeviceCode.generate(Samples.ENTROPY).whole());
      List<DeviceLogin> steps = stepsTo(site, state);
      site.store().deviceLogins().add(steps.get(0));
      steps.stream().skip(1).forEach(site.store().deviceLogins()::advanceTo);
    }
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    for (String state : STATES) {
      List<DeviceLogin> steps = stepsTo(site, state);
      assertThat(site.store().deviceLogins().find(steps.get(0).id()))
          .contains(steps.get(steps.size() - 1));
    }
  }

  private static List<DeviceLogin> stepsTo(Site site, String state) {
    DeviceLogin begun =
        DeviceLogin.begin(
            DeviceCode.tryParse(site.credential("device." + state)).orElseThrow(), ASK, THEN);
    DeviceLogin approved = begun.approvedOn(TERMS, Acme.ACCOUNT.tenant());
    return switch (state) {
      case "pending" -> List.of(begun, begun.polledAt(after(5)));
      case "denied" -> List.of(begun, begun.denied());
      case "approved" -> List.of(begun, approved);
      default -> List.of(begun, approved, approved.collected());
    };
  }
}
