package dev.storekey.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An event keeps the names that its actor and its target had at the time. */
class NamesInTheTrailTest {
  private static final AuditFilter ALL = new AuditFilter(null, null, null, null, null);

  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final String boss = staff.owner.display().orElseThrow();
  private final ReadAuditTrail trail = world.the(ReadAuditTrail.class);

  private AuditEntry last() {
    return world.store.auditTrail().last(world.account.id()).orElseThrow();
  }

  private void assertNamed(String actor, String target) {
    assertThat(last().names()).as(last().action()).isEqualTo(new DisplayNames(actor, target));
  }

  @Test
  void aPersonIsStillNamedAndFoundAfterTheyHaveLeft() {
    Identity ada = world.join(Role.MEMBER);
    String address = ada.email().value();
    assertNamed(world.operator.keyName().orElseThrow(), address);
    SessionActor session = world.session(world.logIn(ada));
    assertNamed(address, address);
    world.the(EndSession.class).anybodys(staff.owner, session.login().session());
    assertNamed(boss, address);
    world.remove(ada);
    assertNamed(world.operator.keyName().orElseThrow(), address);

    assertThat(trail.list(staff.owner, ALL.by("actor", address), PageRequest.first(9)).items())
        .extracting(AuditEntry::action)
        .containsExactly("session.started");
    assertThat(trail.verify(staff.owner, null).isIntact()).isTrue();
  }

  @Test
  void tokensTrustsKeysInvitesAndServiceAccountsGoByTheirNames() {
    Delegations ways = new Delegations(world);
    IssuedToken token = staff.tokenOf(staff.service("MEMBER", ShopSet.ALL), null);
    assertNamed(boss, "sync");
    world.save(world.actor(token.text()), new Target("7"), "{}", null);
    assertNamed(world.actor(token.text()).display().orElseThrow(), null);
    staff.service("MERCH", ShopSet.only(world.shop));
    assertNamed(boss, "Sync '✓");
    Trust trust = ways.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ);
    assertNamed(boss, "deploy '✓");
    world.the(ManageTrusts.class).delete(staff.owner, trust.id());
    assertNamed(boss, "deploy '✓");
    LegacyKeyId key = LegacyKeyId.of(world.importKey(KeyScope.READ));
    assertNamed(world.operator.keyName().orElseThrow(), "ERP");
    world.the(ManageImportedKeys.class).remove(world.operator, world.account.id(), key);
    assertNamed(world.operator.keyName().orElseThrow(), "ERP");
    Teams.invite(world, staff.boss, Role.MERCH, "new@acme.test");
    assertNamed(boss, "new@acme.test");
  }

  @Test
  void aRotationIsNamedAfterItsToken() {
    Identity ada = world.join(Role.MEMBER);
    Secret jwt = world.logIn(ada);

    new Delegations(world)
        .rotate(world.session(jwt), world.mint(jwt, null).token(), Duration.ZERO, false);

    assertNamed(ada.email().value(), "ci");
  }

  @Test
  void anEntryWithNoNamesIsGivenTodaysButNeverAnotherAccountsOrASecondOne() {
    Identity ada = world.join(Role.MEMBER);
    Secret jwt = world.logIn(ada);
    world.mint(jwt, null);
    AuditEntry minted = last();
    world.importKey(KeyScope.READ);
    AuditEntry imported = last().withoutNames();
    Teams.invite(world, staff.boss, Role.MERCH, "new@acme.test");
    AuditEntry invited = last().withoutNames();
    SessionActor stranger = new World(world.store).signedIn(Role.OWNER);

    assertThat(trail.namesMissingFrom(staff.owner, minted.withoutNames()))
        .isEqualTo(minted.names());
    assertThat(trail.namesMissingFrom(staff.owner, imported).target()).isEqualTo("ERP");
    assertThat(trail.namesMissingFrom(staff.owner, minted)).isEqualTo(DisplayNames.NONE);
    assertThat(List.of(minted.withoutNames(), imported, invited))
        .extracting(entry -> trail.namesMissingFrom(stranger, entry))
        .containsOnly(DisplayNames.NONE);
  }

  @Test
  void aNameThatWouldReorderASentenceIsNeitherStoredNorLookedUp() {
    world
        .the(IssueCliToken.class)
        .issue(staff.owner, new IssueCliToken.Order("\u2069\u202E", null, null, null));

    assertNamed(boss, null);
    assertThat(trail.namesMissingFrom(staff.owner, last())).isEqualTo(DisplayNames.NONE);
  }

  @Test
  void aTamperedEntryHasNoNameToLookUp() {
    AuditEntry forged =
        new AuditEntry(1, Samples.NOW, "api", "nobody", null, "legacy.key_imported", "✓", "");

    assertThat(trail.namesMissingFrom(staff.owner, forged)).isEqualTo(DisplayNames.NONE);
  }
}
