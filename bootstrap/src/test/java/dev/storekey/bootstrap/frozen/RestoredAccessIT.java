package dev.storekey.bootstrap.frozen;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.dump.EndRestoredAccess;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code storekey restore} ends, on each store. */
class RestoredAccessIT {
  @ParameterizedTest
  @CsvSource({"SQLITE, true", "POSTGRES, true", "DYNAMODB, true", "SQLITE, false"})
  void sessionsAlwaysEndAndTokensUnlessTheyAreKept(Form form, boolean revokeTokens)
      throws Exception {
    try (Opened opened = form.empty()) {
      World world = new World(opened.store());
      Staff staff = new Staff(world);
      Company acme = new Company(world, null);
      Secret jwt = world.logIn(world.join(Role.MEMBER));
      Secret token = world.mint(jwt, null).text();
      Secret invite = staff.invite(staff.boss, "MERCH", null);
      acme.scim();

      world.the(EndRestoredAccess.class).run(revokeTokens);

      assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(jwt));
      assertThat(
              List.of(
                  outcomeOf(() -> world.actor(token)),
                  outcomeOf(acme::scim),
                  Teams.accept(world, Samples.person(), invite)))
          .isEqualTo(
              revokeTokens
                  ? List.of("credential_revoked", "invalid_credential", "invite_expired")
                  : List.of("done", "done", "done"));
    }
  }
}
