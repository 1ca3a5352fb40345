package dev.storekey.domain.audit;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.RIVAL;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrailTest {
  private static final ChainKey KEY = message -> new Secret("key" + message).hash().hex();

  private final AuditEntry first =
      AuditEntry.after(null, AuditEvent.byService(ACME, Action.SHOP_ADDED, "a.test", NOW), KEY);
  private final AuditEntry second =
      AuditEntry.after(
          first,
          AuditEvent.by(
              signedIn(member(ADA, Role.OWNER)), Action.TOKEN_CREATED, "t", NOW.plusSeconds(1)),
          KEY);
  private final AuditEntry third =
      AuditEntry.after(second, AuditEvent.byLeakReport(ACME, "t", NOW.plusSeconds(2)), KEY);

  private static Verdict walk(String earlierHead, AuditEntry... entries) {
    return Verdict.on(ACME, List.of(entries).iterator(), earlierHead, KEY);
  }

  @Test
  void anEntrySaysWhoDidWhatAndByWhichWay() {
    assertThat(List.of(first, second, third))
        .extracting(
            AuditEntry::seq,
            AuditEntry::source,
            AuditEntry::actorId,
            AuditEntry::jti,
            AuditEntry::action)
        .containsExactly(
            tuple(1L, "service", null, null, "shop.added"),
            tuple(2L, "api", "user:ada", "jwt-1", "token.created"),
            tuple(3L, "leak_report", null, null, "token.revoked"));
  }

  @Test
  void aChangeWithNoActorIsStillAttributed() {
    ActorId token = ActorId.parse("token:t");
    assertThat(
            List.of(
                AuditEvent.byDirectory(ACME, Action.MEMBER_REMOVED, "user:bob", NOW),
                AuditEvent.byHolder(
                    ACME, ADA.user(), null, Action.SESSION_ENDED, new SessionId("s"), NOW),
                AuditEvent.by(ACME, token, Action.TOKEN_REVOKED, "t", NOW)))
        .extracting(AuditEvent::source, AuditEvent::actor, AuditEvent::target)
        .containsExactly(
            tuple(Source.DIRECTORY, null, "user:bob"),
            tuple(Source.API, ActorId.of(ADA.user()), "s"),
            tuple(Source.API, token, "t"));
  }

  /** Trails outlive releases, so what is hashed can never change. */
  @Test
  void whatIsHashedIsEachPartWithItsLength() {
    AuditEvent event = AuditEvent.byService(ACME, Action.SHOP_ADDED, "é", Instant.ofEpochMilli(7));
    assertThat(AuditEntry.after(null, event, message -> message).hash())
        .isEqualTo("-4:acme1:11:77:service--10:shop.added2:é");
  }

  @Test
  void aSoundTrailEndsInItsHead() {
    assertThat(walk(null, first, second, third))
        .returns(third.hash(), Verdict::head)
        .returns(true, Verdict::isIntact);
    assertThat(walk(second.hash(), first, second, third).isIntact()).isTrue();
    assertThat(walk(null)).isEqualTo(new Verdict(null, null, false));
  }

  @Test
  void theFirstEntryThatIsMissingOrFromAnotherHistoryIsNamed() {
    AuditEntry otherFirst =
        AuditEntry.after(null, AuditEvent.byService(ACME, Action.SHOP_ADDED, "b.test", NOW), KEY);
    assertThat(walk(null, first, third))
        .isEqualTo(new Verdict(first.hash(), 2L, false))
        .returns(false, Verdict::isIntact);
    assertThat(walk(null, otherFirst, second, third).firstBadSeq()).isEqualTo(2);
    assertThat(walk(third.hash(), first, second).firstBadSeq()).isEqualTo(3);
    assertThat(Verdict.on(RIVAL.accountId(), List.of(first).iterator(), null, KEY).firstBadSeq())
        .isOne();
  }

  @Test
  void aFilterNarrowsByActorByActionAndFromItsStartUpToItsEnd() {
    assertThat(
            List.of(
                new AuditFilter(ActorId.of(ADA.user()), null, null, null, null),
                new AuditFilter(null, Action.TOKEN_CREATED, null, null, null),
                new AuditFilter(null, null, second.at(), third.at(), null)))
        .allSatisfy(
            filter ->
                assertThat(
                        Stream.of(first, second, third)
                            .filter(entry -> filter.matches(entry, knowing(null))))
                    .containsExactly(second));
  }

  @Test
  void everyActionIsKnownByItsCodeAndAllButARenewalAreKept() {
    assertThat(Action.values())
        .allSatisfy(action -> assertThat(Action.parse(action.code())).isEqualTo(action));
    assertThat(Action.values())
        .filteredOn(action -> !action.belongsInTheTrail())
        .containsExactly(Action.SESSION_RENEWED);
    assertInvalid("action", () -> Action.parse("token_created"));
  }

  @Test
  void namesAreHashedLastAndLoseWhatCouldHideOrReorderText() {
    AuditEvent event = AuditEvent.byService(ACME, Action.SHOP_ADDED, "é", Instant.ofEpochMilli(7));

    AuditEntry named = AuditEntry.after(null, event.about("a\u202E\nb"), message -> message);

    assertThat(named.names()).isEqualTo(new DisplayNames(null, "ab"));
    assertThat(named.hash()).isEqualTo("-4:acme1:11:77:service--10:shop.added2:é-2:ab");
    assertThat(AuditEntry.after(null, event.about(" \n"), KEY).names())
        .isEqualTo(DisplayNames.NONE);
  }

  @Test
  void theWhoFilterTakesAnIdOrAnAddressAndATokenNamedLikeAPersonIsNotThem() {
    AuditFilter all = new AuditFilter(null, null, null, null, null);
    DisplayNames asAda = new DisplayNames("ada@acme.test", null);
    AuditEvent event = AuditEvent.by(ACME, ActorId.of(ADA.user()), Action.SHOP_ADDED, "a", NOW);
    AuditEntry unnamed = AuditEntry.after(null, event, KEY);
    AuditEntry hers = AuditEntry.after(null, event.withNames(asAda), KEY);
    AuditEntry tokens =
        AuditEntry.after(
            null,
            AuditEvent.by(ACME, ActorId.parse("token:t"), Action.SHOP_ADDED, "a", NOW)
                .withNames(asAda),
            KEY);
    List<AuditEntry> entries = List.of(first, unnamed, hers, tokens);
    AuditFilter byAddress = all.by("actor", "Ada@acme.test");

    assertThat(entries)
        .filteredOn(entry -> byAddress.matches(entry, knowing(null)))
        .containsExactly(hers);
    assertThat(entries)
        .filteredOn(entry -> byAddress.matches(entry, knowing("ada@acme.test")))
        .containsExactly(unnamed, hers);
    assertThat(entries)
        .filteredOn(entry -> all.by("actor", "token:t").matches(entry, knowing(null)))
        .containsExactly(tokens);
    assertThat(entries)
        .filteredOn(entry -> all.by("actor", "bob@acme.test").matches(entry, knowing(null)))
        .isEmpty();
    assertRefused(Reason.INVALID_REQUEST, () -> all.by("actor", "ada"));
  }

  /** Gives everybody this address, and knows of no token. */
  private static AuditFilter.People knowing(String address) {
    return new AuditFilter.People() {
      @Override
      public Optional<ActorId> behind(ActorId actor) {
        return Optional.empty();
      }

      @Override
      public Optional<String> addressOf(ActorId person) {
        return Optional.ofNullable(address);
      }
    };
  }

  @Test
  void aMissingEarlierHeadIsToldFromABrokenChain() {
    assertThat(walk(third.hash(), first, second).lacksEarlierHead()).isTrue();
    assertThat(walk(third.hash(), first, third).lacksEarlierHead()).isFalse();
  }

  @Test
  void anEntryRecordsItsEventAndForWhomItWasDone() {
    AuditEvent event =
        AuditEvent.by(
            TENANT.accountId(), ActorId.parse("token:t"), Action.SHOP_ADDED, "a.test", NOW);
    AuditEntry entry =
        AuditEntry.after(null, event.through(Via.orNone("planner", "user:ada")), KEY);

    assertThat(entry)
        .returns("planner", AuditEntry::clientId)
        .returns("user:ada", AuditEntry::onBehalfOf);
    assertThat(Via.orNone(null, null)).isNull();
    assertThat(entry.records(event)).isTrue();
    assertThat(
            entry.records(
                AuditEvent.byService(TENANT.accountId(), Action.SHOP_ADDED, "a.test", NOW)))
        .isFalse();
  }
}
