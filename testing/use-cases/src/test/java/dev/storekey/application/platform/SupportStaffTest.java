package dev.storekey.application.platform;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SupportStaffTest {
  private static final AccountId PLATFORM = new AccountId("platform");

  private final World world =
      new World(new MemoryStore(), new OperatorAccount(PLATFORM, "support"));
  private final Account platform = new Platform(world).provision(PLATFORM, null);
  private final RecogniseOperator recognise = world.the(RecogniseOperator.class);

  @BeforeEach
  void defineTheRoles() {
    define(PLATFORM, "support");
    define(PLATFORM, "sales");
    define(world.account.id(), "support");
  }

  private void define(AccountId in, String role) {
    world
        .the(DefineRoles.class)
        .put(
            world.the(KnownAccounts.class).administeredBy(world.operator, in),
            role,
            List.of("settings:read"),
            null,
            Precondition.NONE);
  }

  private Identity give(Account in, Identity person, String role) {
    world
        .the(ManageMembers.class)
        .put(world.operator, in.id(), person, role, null, null, null, Precondition.NONE);
    return person;
  }

  private Actor signedIn(Account in, String role) {
    return world.actor(world.logIn(give(in, Samples.person(), role), in).jwt());
  }

  @Test
  void onlyTheSupportRoleOfTheOperatorsAccountMayLook() {
    assertThat(recognise.readerOf(signedIn(platform, "support")).isSupport()).isTrue();
    assertThat(recognise.readerOf(signedIn(platform, "OWNER"))).isInstanceOf(Operator.class);
    assertRefused(Reason.NOT_FOUND, () -> recognise.readerOf(signedIn(platform, "sales")));
    assertRefused(Reason.NOT_FOUND, () -> recognise.readerOf(signedIn(world.account, "support")));
  }

  @Test
  void theyMustHaveHadTheRoleAtLoginAndHaveItNow() {
    Identity sue = give(platform, Samples.person(), "sales");
    Secret before = world.logIn(sue, platform).jwt();
    Secret during = world.logIn(give(platform, sue, "support"), platform).jwt();
    assertThat(recognise.isSupport(world.actor(before))).isFalse();

    give(platform, sue, "sales");

    assertThat(recognise.isSupport(world.actor(during))).isFalse();
  }

  @Test
  void aWorkspacesTrailShowsThatSupportLookedOnceADay() {
    Identity sue = give(platform, Samples.person(), "support");
    Runnable look =
        () ->
            world
                .the(VisitAccount.class)
                .open(
                    recognise.readerOf(world.actor(world.logIn(sue, platform).jwt())),
                    world.account.id());

    look.run();
    look.run();
    world.clock.advance(Duration.ofDays(1));
    look.run();

    assertThat(
            world
                .the(ReadAuditTrail.class)
                .list(world.operator, world.account, PageRequest.first())
                .items())
        .filteredOn(entry -> entry.action().equals(Action.ACCOUNT_VIEWED.code()))
        .hasSize(2);
  }

  @Test
  void aPersonIsFoundByTheirSubOrTheirAddressAndNotBoth() {
    FindAccounts find = world.the(FindAccounts.class);
    Identity ada = world.join(Role.MERCH);

    assertThat(find.people(world.operator, null, ada.user(), PageRequest.first()).items())
        .map(Membership::email)
        .containsExactly(ada.email());
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> find.people(world.operator, ada.email(), ada.user(), PageRequest.first()));
    assertRefused(
        Reason.INVALID_REQUEST, () -> find.people(world.operator, null, null, PageRequest.first()));
  }
}
