package dev.storekey.application.imports;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportAccountsTest {
  private static final AccountId ID = new AccountId("initech");
  private static final Secret KEY = new Secret("an old key");
  private static final Identity ADA = Samples.person();
  private static final Identity BOB = Samples.person();
  private static final List<RawImportRow> ROWS =
      List.of(
          new RawImportRow(
              2,
              ID.value(),
              "system-1",
              "eu-1",
              "Shop.Initech.test",
              ADA.user().value(),
              null,
              "owner",
              KEY,
              null,
              "READ",
              "Initech, Inc."),
          new RawImportRow(
              3,
              ID.value(),
              null,
              null,
              null,
              null,
              BOB.email().value(),
              "Merch",
              null,
              null,
              null,
              null));

  private final World world = new World();
  private final ImportAccounts imports =
      new ImportAccounts(
          world.store.accounts(),
          world.the(ProvisionAccount.class),
          List.of(
              world.the(ImportShop.class),
              world.the(ImportMember.class),
              world.the(ImportKey.class),
              world.the(ImportInvite.class)),
          world.the(RenameWorkspace.class),
          new MailSettings(false));

  @Test
  void aDryRunWritesNothingAndARepeatAddsNothingButANewInvite() {
    assertThat(imports.run(world.operator, ROWS, new ImportAccounts.Options(true, false)))
        .allMatch(report -> report.refusal() == null);
    assertThat(world.store.accounts().find(ID)).isEmpty();

    List<ImportStep.Result> first = run();
    List<ImportStep.Result> second = run();

    assertThat(wordsOf(first))
        .isEqualTo(
            "account ADDED, shop ADDED, member ADDED, key ADDED, account PRESENT, invite ADDED");
    assertThat(wordsOf(second))
        .isEqualTo(
            "account PRESENT, shop PRESENT, member PRESENT, key PRESENT, account PRESENT, invite ADDED");
    assertThat(world.actor(KEY).tenant().systemAccountId().value()).isEqualTo("system-1");

    assertThat(Teams.accept(world, Samples.person(), second.get(5).invite().text()))
        .isNotEqualTo("done");
    assertThat(Teams.accept(world, BOB, first.get(5).invite().text())).isEqualTo("done");

    // The spare link went with it.
    assertThat(
            world
                .the(InspectAccount.class)
                .open(world.operator, ID)
                .invites(PageRequest.first())
                .items())
        .isEmpty();
  }

  @Test
  void aRowNamesItsWorkspaceUnlessItHasAName() {
    run();
    Account named = world.store.accounts().find(ID).orElseThrow();
    world.store.accounts().rename(named, "Chosen by its owner");
    run();

    assertThat(named.name()).isEqualTo("Initech, Inc.");
    assertThat(world.store.accounts().find(ID).orElseThrow().name())
        .isEqualTo("Chosen by its owner");
  }

  @Test
  void aRepeatBringsBackNoPersonKeyOrAccountThatWasRemoved() {
    Teams.accept(world, BOB, run().get(5).invite().text());
    Stream.of(ADA, BOB)
        .forEach(
            person ->
                world
                    .the(ManageMembers.class)
                    .remove(world.operator, ID, person.user(), Precondition.NONE));
    world.the(ManageImportedKeys.class).remove(world.operator, ID, LegacyKeyId.of(KEY));

    assertThat(wordsOf(run()))
        .isEqualTo(
            "account PRESENT, shop PRESENT, member REMOVED, key REMOVED, account PRESENT, invite PRESENT");
    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(KEY));

    new Platform(world).delete(world.store.accounts().find(ID).orElseThrow());
    assertThat(wordsOf(run())).isEqualTo("account REMOVED, account REMOVED");
    Account again = new Platform(world).provision(ID, null);
    assertThat(wordsOf(run())).isEqualTo("account REMOVED, account REMOVED");
    RawImportRow meant =
        new RawImportRow(
            2,
            ID.value(),
            again.systemId().value(),
            null,
            "new.test",
            null,
            null,
            null,
            null,
            null,
            null,
            null);
    assertThat(
            wordsOf(
                imports
                    .run(world.operator, List.of(meant), new ImportAccounts.Options(false, false))
                    .get(0)
                    .results()))
        .isEqualTo("account PRESENT, shop ADDED");
  }

  @Test
  void aRepeatInvitesNobodyAgainOnceTheirInviteHasBeenSwept() {
    run();
    World swept = new World(world.store, new MemoryStore().invites());
    ImportAccounts later =
        new ImportAccounts(
            world.store.accounts(),
            swept.the(ProvisionAccount.class),
            List.of(swept.the(ImportInvite.class)),
            world.the(RenameWorkspace.class),
            new MailSettings(false));

    assertThat(
            wordsOf(
                later
                    .run(world.operator, ROWS, new ImportAccounts.Options(false, false))
                    .get(1)
                    .results()))
        .isEqualTo("account PRESENT, invite PRESENT");
  }

  @Test
  void aNewLinkDoesNotReadmitSomebodyWhoJoinedAnotherWayAndAWithdrawnInviteIsNotMadeAgain() {
    run();
    world.clock.advance(Duration.ofDays(1));
    world.setRole(world.store.accounts().find(ID).orElseThrow(), BOB, Role.MEMBER);
    world.the(ManageMembers.class).remove(world.operator, ID, BOB.user(), Precondition.NONE);
    world.clock.advance(Duration.ofDays(1));
    Secret link = run().get(5).invite().text();

    assertThat(Teams.accept(world, BOB, link)).isEqualTo("invite_expired");

    Invite invite = new KnownInvites(world.store.invites()).findByText(link).orElseThrow();
    assertThat(invite.expiresAt()).isEqualTo(world.clock.instant().plus(Duration.ofDays(7)));
    new KnownInvites(world.store.invites()).withdraw(invite.id());
    assertThat(wordsOf(run())).endsWith("invite REMOVED");
  }

  @Test
  void aDryRunFindsEachFaultThatARealOneWould() {
    String taken = world.account.systemId().value();
    List<RawImportRow> bad =
        List.of(
            new RawImportRow(1, "a", taken, null, null, null, null, null, null, null, null, null),
            new RawImportRow(
                2,
                world.account.id().value(),
                "other",
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null),
            new RawImportRow(
                3, "c", null, null, world.shop.value(), null, null, null, null, null, null, null),
            new RawImportRow(
                4,
                "d",
                null,
                null,
                null,
                null,
                null,
                null,
                world.importKey(KeyScope.READ),
                null,
                "read",
                null),
            new RawImportRow(5, "e", null, null, null, "sub", null, null, null, null, null, null),
            new RawImportRow(
                6, "f", null, null, null, null, "a@b.test", "boss", null, null, null, null),
            new RawImportRow(7, "g", null, null, null, null, null, null, KEY, null, "all", null),
            new RawImportRow(8, "---", null, null, null, null, null, null, null, null, null, null));

    for (boolean dryRun : List.of(true, false)) {
      assertThat(imports.run(world.operator, bad, new ImportAccounts.Options(dryRun, false)))
          .extracting(
              report ->
                  report
                      .refusal()
                      .extensions()
                      .getOrDefault("field", report.refusal().reason().code()))
          .containsExactly(
              "name_taken",
              "name_taken",
              "name_taken",
              "name_taken",
              "role",
              "role",
              "key_scope",
              "account_id");
    }
    assertThat(world.store.accounts().from("", 10)).containsExactly(world.account);
  }

  private List<ImportStep.Result> run() {
    return imports.run(world.operator, ROWS, new ImportAccounts.Options(false, false)).stream()
        .flatMap(report -> report.results().stream())
        .toList();
  }

  private static String wordsOf(List<ImportStep.Result> results) {
    return results.stream()
        .map(result -> result.thing() + " " + result.outcome())
        .collect(joining(", "));
  }

  @Test
  void withdrawingOneOfAnAddressesLinksWithdrawsThemAll() {
    List<Secret> links = Stream.generate(() -> run().get(5).invite().text()).limit(3).toList();
    Account account = world.store.accounts().find(ID).orElseThrow();
    Secret jwt = world.logIn(world.setRole(account, Samples.person(), Role.OWNER), account).jwt();

    world
        .the(ManageInvites.class)
        .withdraw(
            world.the(AuthenticatePerson.class).in(world.session(jwt)),
            InviteText.tryParse(links.get(1)).orElseThrow().id());

    assertThat(links)
        .allSatisfy(link -> assertThat(Teams.accept(world, BOB, link)).isEqualTo("invite_expired"));
    assertThat(wordsOf(run())).endsWith("invite REMOVED");
  }

  @Test
  void aRequestHasFiveHundredRowsAtMostAndIsNotMailedByAServerThatSendsNoMail() {
    ImportAccounts.Options dryRun = new ImportAccounts.Options(true, false);

    assertThat(imports.run(world.operator, Collections.nCopies(500, ROWS.get(0)), dryRun))
        .hasSize(500);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> imports.run(world.operator, Collections.nCopies(501, ROWS.get(0)), dryRun));
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> imports.run(world.operator, ROWS, new ImportAccounts.Options(true, true)));
  }
}
