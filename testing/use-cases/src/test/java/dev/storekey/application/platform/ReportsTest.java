package dev.storekey.application.platform;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.legacy.BufferedLegacyUsage;
import dev.storekey.application.legacy.SurveyLegacyKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.application.webhook.ReadWebhookState;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportsTest {
  private final World world = new World();

  @Test
  void theSurveyListsTheAccountsThatHaveKeysWithTheirQuietDays() {
    world.newAccount();
    SurveyLegacyKeys survey = world.the(SurveyLegacyKeys.class);
    assertThat(survey.accounts(world.operator, PageRequest.first(10)).items()).isEmpty();
    world.check(world.importKey(KeyScope.READ), world.shop);
    LocalDate day = LocalDate.ofInstant(world.clock.instant(), ZoneOffset.UTC);

    world.clock.advance(Duration.ofDays(29));
    assertThat(survey.daily(world.operator, 30)).containsOnlyKeys(day);
    assertThat(survey.accounts(world.operator, PageRequest.first(10)).items())
        .containsExactly(new SurveyLegacyKeys.Listed(world.account, LegacyMode.ALLOW, 29, false));

    world.clock.advance(Duration.ofDays(1));
    assertThat(survey.daily(world.operator, 30)).isEmpty();
    assertThat(survey.accounts(world.operator, PageRequest.first(10)).items())
        .containsExactly(new SurveyLegacyKeys.Listed(world.account, LegacyMode.ALLOW, 30, true));
  }

  @Test
  void aShopsAccountTakesItsPlaceAmongThoseWhoseIdsBeginWithItsDomain() {
    Platform platform = new Platform(world);
    List<Account> others =
        Stream.of("", "-2")
            .map(end -> platform.provision(new AccountId(world.shop.value() + end), null))
            .toList();
    FindAccounts find = world.the(FindAccounts.class);
    Identity ada = world.join(Role.OWNER);
    AccountId id = world.account.id();

    assertThat(
            LongList.walk(
                page ->
                    find.matching(world.operator, world.shop.value(), page)
                        .map(account -> account.id().value()),
                1))
        .containsExactly(id.value(), others.get(0).id().value(), others.get(1).id().value());
    assertThat(world.the(InspectAccount.class).open(world.operator, id).account())
        .isEqualTo(world.account);
    assertThat(
            world
                .the(InspectAccount.class)
                .open(world.operator, id)
                .members(PageRequest.first(5))
                .items())
        .extracting(Membership::user)
        .containsExactly(ada.user());
    assertThat(
            world
                .the(InspectAccount.class)
                .open(world.operator, id)
                .shops(PageRequest.first(5))
                .items())
        .hasSize(2);
    assertRefused(
        Reason.INVALID_REQUEST, () -> find.matching(world.operator, "a\0", PageRequest.first(5)));
  }

  @Test
  void theStateOfWebhooksCountsAllThatWaitAndListsThoseThatFail() {
    WebhookQueue queue = world.store.webhookQueue();
    Stream.of(3L, 5L).forEach(seq -> queue.expect(world.account.id(), seq, Samples.NOW));
    queue.expect(new AccountId("other"), 1, Samples.NOW);
    WebhookBacklog waiting = queue.find(world.account.id()).orElseThrow();
    WebhookBacklog failing = waiting.withKept(2).failed("It answered 500.", Samples.NOW);
    queue.replace(waiting, failing);
    ReadWebhookState state = new ReadWebhookState(queue, ActionPatterns.ALL);

    assertThat(state.of(world.operator))
        .contains(new ReadWebhookState.State(ActionPatterns.ALL, 6, List.of(failing)));
    assertThat(state.backlog()).isEqualTo(6);
    assertThat(new ReadWebhookState(null, ActionPatterns.NONE).of(world.operator)).isEmpty();
  }

  @Test
  void anExportHasEachKindOfThingThatTheAccountHas() {
    Stream.of(Bearer.values()).forEach(bearer -> bearer.issueIn(world));

    assertThat(
            world
                .the(ExportAccount.class)
                .of(world.operator, world.account.id())
                .map(record -> record.values().get("type")))
        .contains(
            "account",
            "member",
            "role",
            "service_account",
            "shop",
            "token",
            "trust",
            "legacy_key",
            "audit_event");
  }

  @Test
  void aKeysUseWaitsUntilItsOwnAccountIsAskedAboutAndIsDroppedWithTheAccount() {
    BufferedLegacyUsage usage =
        new BufferedLegacyUsage(world.store.legacyUsage(), world.store.accounts());
    Account leaving = world.newAccount();
    for (Account owner : List.of(world.account, leaving)) {
      LegacyKey key =
          new LegacyKey(LegacyKeyId.of(new Secret(owner.name())), owner.systemId(), KeyScope.READ);
      usage.add(LegacyUse.request(key, LegacyMode.ALLOW, Samples.NOW));
    }

    assertThat(usage.ofAccount(world.signedIn(Role.OWNER).require().tenant().systemAccountId()))
        .hasSize(1);
    assertThat(usage.ofAccount(world.account.systemId())).hasSize(1);
    new Platform(world).startDeleting(leaving);
    assertThat(usage.ofAccount(leaving.systemId())).isEmpty();
  }
}
