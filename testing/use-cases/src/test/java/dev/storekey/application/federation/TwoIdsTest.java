package dev.storekey.application.federation;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Company;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

/**
 * If SCIM's {@code externalId} is not a login's subject, only an address shows that two ids are one
 * person's.
 */
class TwoIdsTest {
  private final World world = new World();
  private final Company acme = new Company(world, "MERCH");
  private final Email ada = new Email("ada@" + acme.domain);
  private final ProvisionUsers users = world.the(ProvisionUsers.class);

  private void logInAs(String subject) {
    acme.logIn(acme.idToken(subject, ada, subject), world.account.id());
  }

  private void readdress(String subject, Email address) {
    users.update(
        acme.scim(),
        acme.person(subject).user().value(),
        false,
        any -> new ProvisionUsers.Draft(null, subject, "{}", address, null, null));
  }

  @Test
  void somebodyWhomScimKnowsByAnotherIdCannotJoinBySigningInEvenOnceDeleted() {
    acme.provision("ada", null);
    assertThat(assertRefused(Reason.NOT_A_MEMBER, () -> logInAs("00u1")).detail())
        .contains("another id");

    users.delete(acme.scim(), acme.person("ada").user().value());

    assertRefused(Reason.NOT_A_MEMBER, () -> logInAs("00u1"));
  }

  @Test
  void anAddressThatScimHasTakenBackIsFreeEvenIfItsFormerHolderIsDeleted() {
    acme.provision("ada", null);
    readdress("ada", new Email("other@" + acme.domain));
    users.delete(acme.scim(), acme.person("ada").user().value());

    logInAs("00u1");

    assertThat(acme.memberOf("00u1")).isPresent();
  }

  @Test
  void scimCannotCreateSomebodyWhoHasSignedInUnderAnotherIdUntilTheyAreRemoved() {
    logInAs("00u1");
    assertRefused(Reason.NAME_TAKEN, () -> acme.provision("ada", null));

    world.remove(acme.person("00u1"));

    assertThat(acme.provision("ada", null).isActive()).isTrue();
  }

  @Test
  void aDeactivationReachesTheSamePersonsOtherId() {
    logInAs("00u1");

    users.create(acme.scim(), acme.draft("ada", false, null));

    assertThat(acme.memberOf("00u1")).isEmpty();
  }

  @Test
  void twoScimUsersMayShareAnAddressAndOneLeavesWithoutTheOther() {
    acme.provision("ada", null);
    acme.provision("bo", null);
    readdress("bo", ada);

    acme.update("ada", false, null);

    assertThat(acme.memberOf("bo")).isPresent();
  }

  @Test
  void aMemberWhomThePlatformAddedIsKnownByTheirAddressFromTheirFirstLogin() {
    world.setRole(world.account, new Identity(acme.person("00u1").user(), ada), Role.MERCH);
    logInAs("00u1");

    assertRefused(Reason.NAME_TAKEN, () -> acme.provision("ada", null));
  }

  @Test
  void aCreationOfAnInactiveUserRemovesAMemberFirstAndNobodyElse() {
    acme.logIn("ada");

    users.deactivateIfMember(acme.scim(), "ada");
    users.deactivateIfMember(acme.scim(), "bo");

    assertThat(assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("ada")).detail())
        .contains("identity provider has removed you");
    acme.logIn("bo");
    assertThat(acme.memberOf("bo")).isPresent();
  }
}
