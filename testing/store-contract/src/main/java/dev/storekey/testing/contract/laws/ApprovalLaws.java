package dev.storekey.testing.contract.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.application.mail.ReadMailState;
import dev.storekey.application.mail.SendNotices;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.settings.DeployRequest.Status;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Mailroom;
import dev.storekey.testing.Race;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A request is answered once, whoever races, and its notices are mailed once. */
public interface ApprovalLaws extends StoreUnderTest {
  @Test
  default void approvalsAtOnceDeployOnceAndTheVersionNamesBothPeople() {
    World world = new World(store());
    Approvals approvals = new Approvals(world).required();
    SessionActor merch = world.signedIn(Role.MERCH);
    List<SessionActor> owners = List.of(world.signedIn(Role.OWNER), world.signedIn(Role.MEMBER));
    String id = approvals.stageAndAsk(merch, "{\"a\":1}");

    assertThat(
            Race.of(8, i -> approvals.approve(owners.get(i % 2), id).snapshot().settings().text()))
        .containsOnly("{\"a\":1}");

    assertThat(approvals.live())
        .singleElement()
        .satisfies(
            version -> {
              assertThat(version.request())
                  .isEqualTo(new Version.Request(id, merch.id(), merch.display().orElseThrow()));
              assertThat(version.by().author()).isIn(owners.get(0).id(), owners.get(1).id());
            });
    assertThat(approvals.statusOf(id)).isEqualTo(Status.DEPLOYED);
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsOnlyOnce(
            Action.DEPLOY_REQUESTED, Action.SETTINGS_DEPLOYED, Action.DEPLOY_APPROVED);
  }

  @Test
  default void ofAnApprovalAndADeclineAtOnceJustOneHolds() {
    World world = new World(store());
    Approvals approvals = new Approvals(world);
    SessionActor owner = world.signedIn(Role.OWNER);
    for (int round = 0; round < 5; round++) {
      int before = approvals.live().size();
      String id = approvals.stageAndAsk(owner, "{\"a\":" + round + "}");

      List<String> outcomes =
          Race.of(
              2,
              i ->
                  Teams.outcomeOf(
                      i == 0
                          ? () -> approvals.approve(owner, id)
                          : () -> approvals.decline(owner, id, null)));

      assertThat(outcomes).containsOnlyOnce("done");
      boolean deployed = outcomes.get(0).equals("done");
      assertThat(approvals.live()).hasSize(before + (deployed ? 1 : 0));
      assertThat(approvals.statusOf(id)).isEqualTo(deployed ? Status.DEPLOYED : Status.DECLINED);
    }
  }

  @Test
  default void ofRequestsForOneThemeAtOnceOneStaysOpen() {
    World world = new World(store());
    Approvals approvals = new Approvals(world);
    SessionActor owner = world.signedIn(Role.OWNER);
    world.save(owner, Approvals.THEME, "{}", null);

    assertThat(Race.of(6, i -> approvals.ask(owner, null)))
        .map(approvals::statusOf)
        .containsOnly(Status.OPEN, Status.WITHDRAWN)
        .containsOnlyOnce(Status.OPEN);
  }

  @Test
  default void requestsAreListedNewestFirstAndComeBackAsTheyWentIn() {
    World world = new World(store());
    Approvals approvals = new Approvals(world);
    SessionActor owner = world.signedIn(Role.OWNER);
    String first = approvals.stageAndAsk(owner, "{}");
    approvals.decline(owner, first, "Not\tnow.\nSorry '✓");
    String second = approvals.ask(owner, "Please,\nagain");
    String third = approvals.ask(owner, null);
    ReadDeployRequests read = world.the(ReadDeployRequests.class);

    Page<RequestState> page = read.of(owner, world.shop, PageRequest.first(2));

    assertThat(page.items()).map(state -> state.request().id()).containsExactly(third, second);
    assertThat(page.items().get(1).request().note()).isEqualTo(new Note("Please,\nagain"));
    assertThat(read.of(owner, world.shop, new PageRequest(2, page.next())).items())
        .singleElement()
        .satisfies(
            state ->
                assertThat(state.decision().note()).isEqualTo(new Note("Not\tnow.\nSorry '✓")));
    assertThat(read.open(owner, null, PageRequest.first(2)).items())
        .map(state -> state.request().id())
        .containsExactly(third);
    assertThat(read.of(owner, world.otherShop, PageRequest.first(2)).items()).isEmpty();
  }

  @Test
  default void changesOfDifferentRulesAtOnceAllHold() {
    World world = new World(store());
    Approvals rules = new Approvals(world);

    Race.of(
        3,
        i ->
            rules.setRules(
                i == 0 ? 30L : null,
                i == 1 ? WorkspaceRules.Inviters.OWNERS : null,
                i == 2 ? WorkspaceRules.LiveChanges.APPROVAL : null));

    assertThat(world.signedIn(Role.MERCH).rules())
        .isEqualTo(
            new WorkspaceRules(
                30,
                WorkspaceRules.Inviters.OWNERS,
                WorkspaceRules.LiveChanges.APPROVAL,
                AppRules.DEFAULT));
  }

  @Test
  default void nodesThatRaceMailEachNoticeOnce() {
    Mailroom mailroom = new Mailroom(store());
    mailroom.join("ada", Role.OWNER);
    mailroom.join("bob", Role.MEMBER);
    new Approvals(mailroom.world).stageAndAsk(mailroom.signedIn("cy", Role.MERCH), "{}");

    Race.of(
        4,
        i -> {
          for (int round = 0; round < 3; round++) {
            mailroom.due().forEach(mailroom.world.the(SendNotices.class)::trySend);
          }
          return true;
        });
    mailroom.deliver();

    assertThat(mailroom.mailer.sent)
        .map(mail -> mail.to().value())
        .containsExactlyInAnyOrder("ada@acme.test", "bob@acme.test");
  }

  @Test
  default void aNodeThatDiesWhileSendingOnlyDelaysTheMail() {
    Mailroom mailroom = new Mailroom(store());
    Secret link =
        Teams.invite(
            mailroom.world,
            Teams.teammate(mailroom.world, Role.OWNER),
            Role.MERCH,
            "pat@shop.test");
    mailroom.mailer.failure = new IllegalStateException("killed");
    assertThatThrownBy(mailroom::deliver).hasMessage("killed");
    mailroom.mailer.failure = null;

    assertThat(mailroom.deliver()).isEmpty();
    mailroom.world.clock.advance(Duration.ofMinutes(1));
    assertThat(mailroom.deliver()).map(mail -> mail.link().reveal()).containsExactly(link.reveal());
    assertThat(store().notices().find(mailroom.mailer.sent.get(0).id()).orElseThrow().content())
        .isNull();
  }

  @Test
  default void aMailThatIsGivenUpOnIsListed() {
    Mailroom mailroom = new Mailroom(store());
    Teams.invite(
        mailroom.world, Teams.teammate(mailroom.world, Role.OWNER), Role.MERCH, "pat@shop.test");
    mailroom.mailer.failure = Reason.INVALID_REQUEST.because("No such user.");

    assertThat(mailroom.deliver()).isEmpty();

    assertThat(
            mailroom
                .world
                .the(ReadMailState.class)
                .of(mailroom.world.operator)
                .orElseThrow()
                .givenUp())
        .filteredOn(notice -> notice.account().equals(mailroom.world.account.id()))
        .extracting(Notice::failure)
        .containsExactly("No such user.");
  }
}
