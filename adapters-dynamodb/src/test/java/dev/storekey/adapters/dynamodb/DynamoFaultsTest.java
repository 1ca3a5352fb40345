package dev.storekey.adapters.dynamodb;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import dev.storekey.testing.host.StubServer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real DynamoDB does and dynalite never does by itself. */
class DynamoFaultsTest {
  @AutoClose private final Wiretap tap = new Wiretap();
  @AutoClose private final Store otherNode = Wiretap.direct(tap.table);

  private final Store store = tap.store;
  private final Account account = Samples.account();
  private final Membership member = Samples.membership(account, Samples.person(), Role.OWNER);
  private final CliToken token =
      Samples.token(Samples.actor(account, member), ShopSet.ALL, Samples.NOW);
  private final Session session = Samples.session(member);

  @Test
  void aWriteWhoseReplyWasLostIsRecognisedAsOurOwn() {
    loseTheFirstReplyToEachWrite(() -> {});
    Shop shop = Samples.shop(account, Samples.domain());
    LegacyUse use =
        LegacyUse.request(
            new LegacyKey(new LegacyKeyId("k"), account.systemId(), KeyScope.READ),
            LegacyMode.ALLOW,
            Samples.NOW);

    assertThat(store.accounts().create(account, member)).isEqualTo(Accounts.Creation.CREATED);
    assertThat(store.shops().put(shop)).contains(shop);
    assertThat(store.shops().remove(shop)).isTrue();
    assertThat(store.cliTokens().add(token)).isTrue();
    assertThat(store.cliTokens().revoke(token.id(), Samples.NOW)).isTrue();
    store.sessions().add(session);
    assertThat(store.sessions().end(session.id(), Samples.NOW)).isTrue();
    assertThat(Samples.membershipsIn(store).remove(account.id(), member.user(), Samples.NOW))
        .isTrue();
    store.legacyUsage().add(use);
    assertThat(
            store
                .legacyUsage()
                .ofAccount(
                    Samples.actor(account, member).requireOwner().tenant().systemAccountId()))
        .containsExactly(use);
  }

  @Test
  void aRetryDoesNotUndoWhatAnotherNodeDidInBetween() {
    loseTheFirstReplyToEachWrite(
        () -> {
          Samples.membershipsIn(otherNode).remove(account.id(), member.user(), Samples.NOW);
          otherNode.cliTokens().revoke(token.id(), Samples.NOW);
        });

    Samples.membershipsIn(store).put(member);
    assertThat(store.cliTokens().add(token)).isTrue();

    assertThat(Samples.membershipsIn(otherNode).of(member.user())).isEmpty();
    assertThat(otherNode.cliTokens().find(token.id())).contains(token.revokedAt(Samples.NOW));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void provisioningThatStopsAtAnyWriteIsCompletedByARepeat(int writesBeforeTheFault) {
    AtomicInteger writes = new AtomicInteger();
    tap.meddler =
        (call, passOn) ->
            isWrite(call) && writes.getAndIncrement() >= writesBeforeTheFault
                ? Wiretap.FAILURE
                : passOn.get();
    assertRefused(Reason.STORE_UNAVAILABLE, () -> store.accounts().create(account, member));

    otherNode
        .accounts()
        .create(
            account,
            Samples.membership(account, new Identity(member.user(), member.email()), Role.OWNER));

    assertThat(otherNode.accounts().findBySystemId(account.systemId())).contains(account);
    assertThat(Samples.membershipsIn(otherNode).of(member.user()))
        .extracting(Membership::role)
        .containsExactly(Role.OWNER);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aWelcomeThatStopsAtAnyWriteIsCompletedByALoginWhoseTokenHasTheGroup(
      int writesBeforeTheFault) {
    FakeGroups groups = new FakeGroups();
    World world = new World(store, groups, new SignUpSettings(true, 0, 0, List.of()));
    WelcomeNewcomer newcomers = world.the(WelcomeNewcomer.class);
    Identity ada = Samples.person();
    AtomicInteger writes = new AtomicInteger();
    tap.meddler =
        (call, passOn) ->
            isWrite(call) && writes.getAndIncrement() >= writesBeforeTheFault
                ? Wiretap.FAILURE
                : passOn.get();
    assertRefused(Reason.STORE_UNAVAILABLE, () -> newcomers.welcome(ada));
    tap.meddler = (call, passOn) -> passOn.get();

    newcomers
        .atLoginTo(world.provider, groups.inNewToken(world, ada))
        .verify(world.provider.tokenFor(ada));

    List<Membership> held = Samples.membershipsIn(store).of(ada.user());
    assertThat(held).extracting(Membership::role).containsExactly(Role.OWNER);
    assertThat(
            new OwnedShops(store.shops())
                .ownedBy(store.accounts().find(held.get(0).account()).orElseThrow().systemId()))
        .hasSize(1);
  }

  @Test
  void anEmptyPageAndUnreadKeysAreFollowedUp() {
    Shop shop = otherNode.shops().put(Samples.shop(account, Samples.domain())).orElseThrow();
    Set<String> seen = ConcurrentHashMap.newKeySet();
    String emptyPage =
        "{\"Items\":[],\"LastEvaluatedKey\":{\"PK\":{\"S\":\"SHOPS#"
            + account.systemId().value()
            + "\"},\"SK\":{\"S\":\"!\"}}}";
    tap.meddler =
        (call, passOn) -> {
          String action = Wiretap.actionOf(call);
          if (!seen.add(action)) {
            return passOn.get();
          }
          return new StubServer.Answer(
              200,
              action.equals("Query")
                  ? emptyPage
                  : call.body().replace("RequestItems", "UnprocessedKeys"));
        };

    assertThat(new OwnedShops(store.shops()).ownedBy(account.systemId())).containsExactly(shop);
  }

  @Test
  void everyReadOfACheckIsConsistentAndNoneIsOfAnItemThatAllAccountsShare() {
    World world = new World(store);
    Secret jwt = world.logIn(world.join(Role.OWNER));
    Secret text = world.mint(jwt, null).text();
    tap.server.requests.clear();

    world.check(jwt, world.shop);
    world.check(text, world.shop);

    assertThat(tap.server.requests)
        .hasSize(9)
        .allSatisfy(call -> assertThat(Wiretap.actionOf(call)).isEqualTo("GetItem"))
        .allSatisfy(
            call ->
                assertThat(call.body())
                    .contains("\"ConsistentRead\":true")
                    .containsPattern(
                        "SESSION#|KEYEPOCH#\\d|AUTHTOKEN#|MEMBERSHIPS#|ACCOUNT#|SHOP#"));
  }

  @Test
  void whatLapsesHasATtlInSecondsAndATokenIsWhereOperatorsLookForIt() {
    List<String> replies = new ArrayList<>();
    tap.meddler =
        (call, passOn) -> {
          StubServer.Answer answer = passOn.get();
          replies.add(answer.body());
          return answer;
        };
    Instant renewed = session.expiresAt().plusSeconds(60);

    store.cliTokens().add(token);
    store.sessions().add(session);
    store.sessions().extend(session.id(), renewed, Samples.RENEWAL);

    assertThat(replies.get(0)).contains("ORDER#", ttl(token.expiresAt().plus(KeepFor.TOKENS)));
    assertThat(replies.get(1))
        .contains(
            ttl(token.expiresAt().plus(KeepFor.TOKENS)),
            "\"PK\":{\"S\":\"AUTHTOKEN#" + token.id().value(),
            "\"SK\":{\"S\":\"DETAILS\"}");
    assertThat(replies.get(2))
        .contains("ORDER#", ttl(session.expiresAt().plus(Duration.ofDays(1))));
    assertThat(replies).hasSize(6).last().asString().contains(ttl(renewed.plus(KeepFor.SESSIONS)));

    Instant later = renewed.plus(Duration.ofDays(2));
    store.sessions().extend(session.id(), later, Samples.RENEWAL);
    assertThat(replies.get(7)).contains("ORDER#", ttl(later.plus(Duration.ofDays(1))));
  }

  @Test
  void theHeadOfAHistoryIsOneCallForOneItem() {
    Histories.History history =
        store.histories().of(account.tenant(), new ShopId("s"), Target.LIVE);
    Authorship by = new Authorship(Author.SystemWriter.INSTANCE, null, null, Samples.NOW);
    LongStream.rangeClosed(1, 11)
        .forEach(
            number ->
                history.append(
                    new Revision(
                        new Version(number, EventType.SAVE, by, null, null, null, null),
                        SettingsJson.EMPTY)));
    tap.server.requests.clear();

    assertThat(history.head().orElseThrow().version().number()).isEqualTo(11);

    assertThat(tap.server.requests)
        .singleElement()
        .extracting(StubServer.Request::body)
        .asString()
        .containsPattern("\"Limit\":1\\D")
        .contains("\"ScanIndexForward\":false");
  }

  private void loseTheFirstReplyToEachWrite(Runnable inBetween) {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    tap.meddler =
        (call, passOn) -> {
          StubServer.Answer answer = passOn.get();
          if (isWrite(call) && seen.add(call.body())) {
            // A member's pointer is written before the member.
            if (!call.body().contains("MEMBERS#")) {
              inBetween.run();
            }
            return Wiretap.FAILURE;
          }
          return answer;
        };
  }

  private static boolean isWrite(StubServer.Request call) {
    return Wiretap.actionOf(call).equals("UpdateItem");
  }

  private static String ttl(Instant time) {
    return "\"ttl\":{\"N\":\"" + time.getEpochSecond() + "\"}";
  }
}
