package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Approvals.THEME;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.DeployRequest.Status;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApprovalTest {
  private final World world = new World();
  private final Approvals approvals = new Approvals(world);
  private final Staff staff = new Staff(world);
  private final Identity ada = world.join(Role.OWNER);
  private final Identity mo = world.join(Role.MERCH);

  @Test
  void underTheRuleNoCredentialChangesALiveShopAloneButARollbackStaysDirect() {
    world.save(as(ada), Target.LIVE, "{\"a\":1}", null);
    world.save(as(ada), THEME, "{\"a\":2}", null);
    world.deploy(as(ada), THEME, OnLiveChange.REFUSE);
    world.save(as(ada), THEME, "{\"a\":3}", null);
    Delegations ci = new Delegations(world);
    ci.trust(staff.owner, Delegations.MAIN, null, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);
    List<Secret> credentials =
        List.of(
            world.logIn(ada),
            tokenOf(ada),
            world.importKey(KeyScope.ADMIN),
            ci.exchange(ci.job(Delegations.MAIN), null).text(),
            staff
                .tokenOf(
                    staff.service("MEMBER", ShopSet.ALL),
                    null,
                    SETTINGS_WRITE,
                    SETTINGS_DEPLOY_LIVE)
                .text());
    approvals.required();

    for (Secret credential : credentials) {
      Actor actor = world.actor(credential);
      assertRefused(Reason.APPROVAL_REQUIRED, () -> world.save(actor, Target.LIVE, "{}", null));
      assertRefused(
          Reason.APPROVAL_REQUIRED, () -> world.deploy(actor, THEME, OnLiveChange.REPLACE));
      assertRefused(
          Reason.APPROVAL_REQUIRED,
          () ->
              world
                  .the(EditSettings.class)
                  .restore(actor, world.shop, Target.LIVE, 1, NamedVersion.NONE));
    }
    assertRefused(
        Reason.APPROVAL_REQUIRED, () -> world.the(ResetWorkspace.class).reset(staff.signedIn(ada)));
    assertThat(approvals.live()).hasSize(2);
    assertThat(
            world
                .the(RollBackDeploy.class)
                .rollBack(as(ada), world.shop, NamedVersion.NONE)
                .snapshot()
                .settings()
                .text())
        .isEqualTo("{\"a\":1}");
  }

  @Test
  void nobodyApprovesWhatTheyOrTheirTokenSavedOrAskedFor() {
    approvals.required();
    Actor token = world.actor(tokenOf(ada));
    for (List<Actor> saverAndAsker :
        List.<List<Actor>>of(
            List.of(as(ada), as(mo)),
            List.of(as(mo), as(ada)),
            List.of(token, as(mo)),
            List.of(as(mo), token))) {
      world.save(saverAndAsker.get(0), THEME, "{}", null);
      String id = approvals.ask(saverAndAsker.get(1), null);

      assertRefused(Reason.APPROVAL_REQUIRED, () -> approvals.approve(as(ada), id));
      assertThat(approvals.live()).isEmpty();
    }
  }

  @Test
  void aSecondIdWithTheSameAddressIsTheSamePerson() {
    approvals.required();
    Identity twin =
        world.setRole(
            world.account, new Identity(Samples.person().user(), ada.email()), Role.MEMBER);
    String id = approvals.stageAndAsk(as(ada), "{}");

    assertRefused(Reason.APPROVAL_REQUIRED, () -> approvals.approve(as(twin), id));
  }

  @Test
  void withoutTheRulePeopleApproveTheirOwnUntilItIsSet() {
    approvals.approve(as(ada), approvals.stageAndAsk(as(ada), "{\"a\":1}"));
    String id = approvals.stageAndAsk(as(ada), "{\"a\":2}");
    approvals.required();

    assertRefused(Reason.APPROVAL_REQUIRED, () -> approvals.approve(as(ada), id));
    assertThat(approvals.live()).hasSize(1);
  }

  @Test
  void whatALegacyKeySavedOrAskedForCannotBeApproved() {
    approvals.required();
    Actor key = world.actor(world.importKey(KeyScope.READ_WRITE));
    for (List<Actor> saverAndAsker :
        List.<List<Actor>>of(List.of(key, as(mo)), List.of(as(mo), key))) {
      world.save(saverAndAsker.get(0), THEME, "{}", null);
      String id = approvals.ask(saverAndAsker.get(1), null);

      assertRefused(Reason.APPROVAL_REQUIRED, () -> approvals.approve(as(ada), id));
      assertThat(world.the(ReadDeployRequests.class).one(as(mo), world.shop, id).obstacle())
          .contains("API key");
    }
  }

  @Test
  void aThemeThatIsSavedAfterItsReviewIsNotDeployed() {
    String id = approvals.stageAndAsk(as(mo), "{\"a\":1}");
    world.save(as(mo), THEME, "{\"a\":\"swapped\"}", null);

    assertRefused(Reason.VERSION_CONFLICT, () -> approvals.approve(as(ada), id));
    assertThat(approvals.statusOf(id)).isEqualTo(Status.OUTDATED);
    assertThat(approvals.live()).isEmpty();
  }

  @Test
  void norIsAnotherVersionThatGetsItsNumberAfterAReset() {
    String id = approvals.stageAndAsk(as(mo), "{\"a\":1}");
    world.the(ResetWorkspace.class).reset(staff.boss);
    world.clock.advance(Duration.ofSeconds(1));
    world.save(as(mo), THEME, "{\"a\":\"swapped\"}", null);

    assertRefused(Reason.VERSION_CONFLICT, () -> approvals.approve(as(ada), id));
  }

  @Test
  void aRepeatDeploysNothingEvenAfterARollback() {
    world.save(as(ada), Target.LIVE, "{\"a\":0}", null);
    String id = approvals.stageAndAsk(as(mo), "{\"a\":1}");
    approvals.approve(as(ada), id);
    world.the(RollBackDeploy.class).rollBack(as(ada), world.shop, NamedVersion.NONE);

    assertThat(approvals.approve(as(ada), id).snapshot().settings().text()).isEqualTo("{\"a\":0}");
    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.decline(as(ada), id, null));
  }

  @Test
  void aRequestEndsWithItsMakersRightToMakeIt() {
    List<Consumer<Identity>> losses =
        List.of(
            world::remove,
            person -> {
              world.remove(person);
              world.setRole(world.account, person, Role.MERCH);
            },
            person -> staff.put(person, "MERCH", ShopSet.only(world.otherShop)),
            person -> {
              staff.putUntil(person, "MERCH", new End(world.clock.instant().plusSeconds(1)));
              world.clock.advance(Duration.ofSeconds(1));
            });
    for (Consumer<Identity> loss : losses) {
      Identity maker = world.join(Role.MERCH);
      String id = approvals.stageAndAsk(as(maker), "{}");
      loss.accept(maker);

      assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(as(ada), id));
    }
    IssuedToken token = world.mint(world.logIn(mo), null);
    String id = approvals.stageAndAsk(world.actor(token.text()), "{}");
    world.the(RevokeCliToken.class).revoke(as(ada), token.token().id().value());
    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(as(ada), id));
  }

  @Test
  void aCiJobsRequestOutlivesItsTokenButNotSevenDays() {
    approvals.required();
    Delegations ci = new Delegations(world);
    ci.trust(staff.owner, Delegations.MAIN, null, SETTINGS_WRITE);
    String id =
        approvals.stageAndAsk(
            world.actor(ci.exchange(ci.job(Delegations.MAIN), null).text()), "{}");

    world.clock.advance(Duration.ofDays(7).minusSeconds(1));
    world.store.sweep(world.clock.instant());
    assertThat(approvals.statusOf(id)).isEqualTo(Status.OPEN);
    world.clock.advance(Duration.ofSeconds(1));
    assertThat(approvals.statusOf(id)).isEqualTo(Status.EXPIRED);
    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(as(ada), id));
  }

  @Test
  void onlyItsMakerWithdrawsARequestThemselvesOrByTheirToken() {
    String id = approvals.stageAndAsk(as(mo), "{}");
    CloseRequest close = world.the(CloseRequest.class);

    assertRefused(Reason.NOT_FOUND, () -> close.withdraw(as(ada), world.shop, id));
    close.withdraw(world.actor(world.mint(world.logIn(mo), null).text()), world.shop, id);
    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(as(ada), id));
  }

  @Test
  void aRequestIsSeenOnlyWithinItsShop() {
    String id = approvals.stageAndAsk(as(mo), "{}");
    SessionActor elsewhere = as(staff.hire("MEMBER", ShopSet.only(world.otherShop)));
    ReadDeployRequests read = world.the(ReadDeployRequests.class);

    assertThat(read.open(elsewhere, null, PageRequest.first(10)).items()).isEmpty();
    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> approvals.approve(elsewhere, id));
    assertRefused(Reason.NOT_FOUND, () -> read.one(elsewhere, world.otherShop, id));
    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);
    assertThat(read.open(as(ada), null, PageRequest.first(10)).items()).isEmpty();
    assertRefused(Reason.NOT_FOUND, () -> approvals.approve(as(ada), id));
  }

  @Test
  void anEditOfTheLiveSettingsBecomesAThemeThatIsUsedAgainOnceItsRequestIsOver() {
    approvals.required();
    Function<String, DeployRequest> propose =
        json ->
            world
                .the(ProposeLiveChange.class)
                .propose(as(mo), world.shop, new SettingsJson(json), NamedVersion.NONE, null)
                .request();
    DeployRequest first = propose.apply("{\"a\":1}");

    assertThat(propose.apply("{\"a\":2}").theme()).isNotEqualTo(first.theme());
    assertThat(approvals.approve(as(ada), first.id()).snapshot().settings().text())
        .isEqualTo("{\"a\":1}");
    DeployRequest third = propose.apply("{\"b\":1}");
    assertThat(third.theme()).isEqualTo(first.theme());
    assertThat(approvals.approve(as(ada), third.id()).snapshot().settings().text())
        .isEqualTo("{\"b\":1}");
  }

  @Test
  void onePersonAsksTwoHundredTimesADayAtMost() {
    SessionActor asker = as(mo);
    world.save(asker, THEME, "{}", null);
    IntStream.range(0, 200).forEach(any -> approvals.ask(asker, null));

    assertRefused(
        Reason.RATE_LIMITED,
        () -> approvals.ask(world.actor(world.mint(world.logIn(mo), null).text()), null));
    assertThat(approvals.statusOf(approvals.ask(as(ada), null))).isEqualTo(Status.OPEN);
  }

  private SessionActor as(Identity person) {
    return world.session(world.logIn(person));
  }

  private Secret tokenOf(Identity person) {
    return world.mint(world.logIn(person), null, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE).text();
  }

  @Test
  void aMemberCannotApproveWhatSomebodyWhomTheyInvitedAskedForButAnOwnerCan() {
    approvals.required();
    Teammate member = Teams.teammate(world, Role.MEMBER);
    Identity second = Samples.person();
    Teams.accept(world, second, Teams.invite(world, member, Role.MERCH, null));
    Identity third = Samples.person();
    Teams.accept(
        world,
        third,
        Teams.invite(world, world.the(AuthenticatePerson.class).in(as(second)), Role.MERCH, null));
    String id = approvals.stageAndAsk(as(third), "{}");

    assertRefused(
        Reason.APPROVAL_REQUIRED, () -> approvals.approve(member.actor().requireSession(), id));

    Identity invited = Samples.person();
    Teams.accept(
        world,
        invited,
        Teams.invite(world, world.the(AuthenticatePerson.class).in(as(ada)), Role.MERCH, null));
    approvals.approve(as(ada), approvals.stageAndAsk(as(invited), "{}"));
    assertThat(approvals.live()).hasSize(1);
  }

  @Test
  void aRequestThatWasSeenToBeWithdrawnStaysSoWhenItsMakerGetsTheirAccessBack() {
    String id = approvals.stageAndAsk(as(mo), "{}");
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            mo,
            "MERCH",
            ShopSet.parse(List.of(world.otherShop.value())),
            null,
            MembershipStatus.ACTIVE,
            Precondition.NONE);
    assertThat(approvals.statusOf(id)).isEqualTo(DeployRequest.Status.WITHDRAWN);

    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            mo,
            "MERCH",
            ShopSet.ALL,
            null,
            MembershipStatus.ACTIVE,
            Precondition.NONE);

    assertRefused(Reason.REQUEST_CLOSED, () -> approvals.approve(as(ada), id));
  }
}
