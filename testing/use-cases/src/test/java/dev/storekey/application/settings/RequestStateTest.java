package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Approvals.THEME;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who is said to have made a deploy request, and what is said to have become of it. */
class RequestStateTest {
  private final Meanwhile meanwhile = new Meanwhile();
  private final MemoryStore store = new MemoryStore();
  private final World world =
      new World(store, meanwhile.watching(DeployRequests.class, store.deployRequests()));
  private final Approvals approvals = new Approvals(world);
  private final Staff staff = new Staff(world);
  private final Identity mo = world.join(Role.MEMBER);
  private final Secret jwt = world.logIn(mo);
  private final SessionActor asker = world.session(jwt);
  private final ReadDeployRequests read = world.the(ReadDeployRequests.class);

  private RequestState stateOf(String id) {
    return read.one(staff.owner, world.shop, id);
  }

  private RequestState askedWith(Secret credential) {
    return stateOf(approvals.stageAndAsk(world.actor(credential), "{\"a\":1}"));
  }

  /** As a node leaves it that dies just after it has noted its attempt. */
  private void noteAnAttempt(String id, long liveVersion) {
    store
        .deployRequests()
        .advanceTo(stateOf(id).request().attempting(liveVersion, world.clock.instant()));
  }

  private long count(Action action) {
    return world.events.stream().filter(event -> event.action() == action).count();
  }

  @Test
  void aMakerIsNamedByWhatTheyAskedWithAndWhoseThatIs() {
    Delegations delegations = new Delegations(world);
    delegations.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ, SETTINGS_WRITE);
    String address = mo.email().value();

    assertThat(
            Stream.of(
                    world.mint(jwt, ShopSet.ALL).text(),
                    new Agent(world).connect(asker, SETTINGS_READ, SETTINGS_WRITE).access(),
                    staff.tokenOf(staff.service("MERCH", ShopSet.ALL), null).text(),
                    delegations.exchange(delegations.job(Delegations.MAIN), null).text())
                .map(credential -> askedWith(credential).maker()))
        .satisfiesExactly(
            token ->
                assertThat(token)
                    .returns("The token “ci” of " + address, RequestMakers.Maker::inWords)
                    .returns(mo.user(), maker -> maker.person().user()),
            app ->
                assertThat(app.inWords())
                    .isEqualTo("The app “Planner '✓” (planner.test) of " + address),
            service ->
                assertThat(service.inWords()).isEqualTo("The token “sync” of a service account"),
            job -> assertThat(job.inWords()).endsWith(" of a CI job"));
  }

  @Test
  void aKeysRequestEndsWhenTheKeyIsNarrowedOrRemoved() {
    ManageImportedKeys keys = world.the(ManageImportedKeys.class);
    Secret narrowed = world.importKey(KeyScope.READ_WRITE);
    Secret removed = world.importKey(KeyScope.READ_WRITE);

    RequestState first = askedWith(narrowed);
    assertThat(first.isOpen()).isTrue();
    keys.setScope(world.operator, world.account.id(), LegacyKeyId.of(narrowed), KeyScope.READ);
    assertThat(stateOf(first.request().id()).inWords())
        .contains("has since been removed or revoked");

    RequestState second = askedWith(removed);
    keys.remove(world.operator, world.account.id(), LegacyKeyId.of(removed));
    assertThat(stateOf(second.request().id()).status()).isEqualTo(DeployRequest.Status.WITHDRAWN);
  }

  @Test
  void aRequestThatIsReplacedSaysSo() {
    String first = approvals.stageAndAsk(asker, "{}");
    String second = approvals.ask(asker, null);

    assertThat(stateOf(first).inWords()).contains("a later one has replaced it");
    assertThat(read.openFor(asker, world.shop, THEME).map(state -> state.request().id()))
        .contains(second);
    assertThat(read.open(asker, world.shop, PageRequest.first()).items())
        .map(state -> state.request().id())
        .containsExactly(second);
    assertThat(read.open(asker, world.otherShop, PageRequest.first()).items()).isEmpty();
  }

  @Test
  void aReviewSaysWhyItsViewerCannotApprove() {
    approvals.required();
    String id = approvals.stageAndAsk(asker, "{}");

    assertThat(read.review(world.actor(jwt), world.shop, id).refusal())
        .contains("somebody else must approve");
    assertThat(
            read.review(world.actor(world.mint(jwt, ShopSet.ALL).text()), world.shop, id).refusal())
        .contains("Only a person");
  }

  @Test
  void aRequestCannotBeDeclinedWhileItsDeployMayStillLand() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    noteAnAttempt(id, 1);

    assertRefused(Reason.VERSION_CONFLICT, () -> approvals.decline(staff.owner, id, null));
    world.clock.advance(Duration.ofMinutes(1));
    assertThat(approvals.decline(staff.owner, id, null).decision().by())
        .isEqualTo(staff.owner.id());
  }

  @Test
  void anAttemptWhoseVersionAnotherChangeTookDeployedNothing() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    noteAnAttempt(id, 1);
    world.save(staff.owner, Target.LIVE, "{\"b\":2}", null);

    assertThat(stateOf(id).isOpen()).isTrue();
    assertThat(approvals.decline(staff.owner, id, null).status())
        .isEqualTo(DeployRequest.Status.DECLINED);
  }

  @Test
  void aDeployWhoseRequestWasNotClosedIsKnownByItsVersionAndOnlyItsApproverClosesIt() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    meanwhile.before("advanceTo", () -> meanwhile.failNext("advanceTo"));
    assertRefused(Reason.STORE_UNAVAILABLE, () -> approvals.approve(staff.owner, id));

    assertThat(stateOf(id))
        .returns(DeployRequest.Status.DEPLOYED, RequestState::status)
        .returns(staff.owner.id(), state -> state.decision().by());
    approvals.approve(asker, id);
    assertThat(count(Action.DEPLOY_APPROVED)).isZero();
    approvals.approve(staff.owner, id);
    assertThat(count(Action.DEPLOY_APPROVED)).isOne();
    assertThat(approvals.live()).hasSize(1);
  }

  @Test
  void anApprovalThatLosesToAnotherGetsThatOnesVersion() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    meanwhile.before("advanceTo", () -> approvals.approve(asker, id));

    assertThat(approvals.approve(staff.owner, id).snapshot().number()).isOne();
    assertThat(approvals.live()).hasSize(1);
  }

  @Test
  void anApprovalThatLosesToADeclineDeploysNothing() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    meanwhile.before("advanceTo", () -> approvals.decline(asker, id, null));

    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(staff.owner, id));
    assertThat(approvals.live()).isEmpty();
  }

  @Test
  void anApprovalOrAProposalFromAnotherLiveVersionIsRefused() {
    String id = approvals.stageAndAsk(asker, "{\"a\":1}");
    NamedVersion other = NamedVersion.numbered(7L);

    assertRefused(
        Reason.VERSION_CONFLICT,
        () ->
            world
                .the(ApproveDeploy.class)
                .approve(staff.owner, world.shop, id, OnLiveChange.REFUSE, other));
    assertRefused(
        Reason.VERSION_CONFLICT,
        () ->
            world
                .the(ProposeLiveChange.class)
                .propose(asker, world.shop, SettingsJson.EMPTY, other, null));
  }

  @Test
  void aRequestForAnotherVersionOfTheThemeIsRefused() {
    world.save(asker, THEME, "{}", null);

    assertRefused(
        Reason.VERSION_CONFLICT,
        () ->
            world
                .the(RequestDeploy.class)
                .request(
                    asker,
                    world.shop,
                    new RequestDeploy.Order(THEME, NamedVersion.numbered(2L), null)));
  }

  @Test
  void anExportHasTheRequests() {
    String id = approvals.stageAndAsk(asker, "{}");

    assertThat(world.the(ExportAccount.class).of(staff.owner))
        .filteredOn(fields -> fields.text("type").equals("deploy_request"))
        .singleElement()
        .satisfies(fields -> assertThat(fields.values()).containsValue(id));
  }
}
