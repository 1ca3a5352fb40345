package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract of {@link AuditTrail}, and what the chain makes of somebody who has the store. */
public interface AuditContract extends StoreUnderTest {

  /** Deletes an entry behind the port's back, as somebody with access to the store could. */
  void erase(AccountId account, long seq);

  private void overwrite(AccountId account, long seq, AuditEntry with) {
    erase(account, seq);
    store().auditTrail().append(account, changed(with, Map.of("seq", seq)));
  }

  /** A copy with other values for the components that are named. */
  private static AuditEntry changed(AuditEntry entry, Map<String, Object> parts) {
    return new AuditEntry(
        (Long) parts.getOrDefault("seq", entry.seq()),
        (Instant) parts.getOrDefault("at", entry.at()),
        (String) parts.getOrDefault("source", entry.source()),
        (String) parts.getOrDefault("actorId", entry.actorId()),
        (String) parts.getOrDefault("jti", entry.jti()),
        (String) parts.getOrDefault("action", entry.action()),
        (String) parts.getOrDefault("target", entry.target()),
        (String) parts.getOrDefault("hash", entry.hash()),
        (DisplayNames) parts.getOrDefault("names", entry.names()),
        null);
  }

  /** The first bad entry after tampering with a trail of five, the last of which is a login. */
  private Long firstBadAfter(boolean withHead, BiConsumer<AccountId, List<AuditEntry>> tamper) {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    List<AuditEntry> entries =
        store().auditTrail().entriesAfter(owner.require().tenant().accountId(), 0, 99);
    Verdict before = world.the(ReadAuditTrail.class).verify(owner, null);
    assertThat(entries).hasSize(5);
    assertThat(before).isEqualTo(new Verdict(entries.get(4).hash(), null, false));

    tamper.accept(world.account.id(), entries);

    return world
        .the(ReadAuditTrail.class)
        .verify(owner, withHead ? before.head() : null)
        .firstBadSeq();
  }

  @Test
  default void aChangeToAnyPartOfAnEntryIsNamed() {
    List<Function<AuditEntry, Map<String, Object>>> forgeries =
        List.of(
            e -> Map.of("at", e.at().plusMillis(1)),
            e -> Map.of("source", "nonsense"),
            e -> Map.of("actorId", "no grammar"),
            e -> Collections.singletonMap("jti", null),
            e -> Map.of("action", "token.created"),
            e ->
                Map.of(
                    "action", e.action() + e.target().charAt(0), "target", e.target().substring(1)),
            e -> Map.of("hash", "0"));

    assertThat(firstBadAfter(true, (account, entries) -> overwrite(account, 5, entries.get(4))))
        .isNull();
    assertThat(forgeries).allSatisfy(forgery -> assertThat(firstBadWith(5, forgery)).isEqualTo(5));
  }

  @Test
  default void aNameThatIsChangedTakenAwayOrAddedIsNamed() {
    DisplayNames eve = new DisplayNames("eve@acme.test", null);

    assertThat(firstBadWith(5, e -> Map.of("names", new DisplayNames("eve", e.names().target()))))
        .isEqualTo(5);
    assertThat(firstBadWith(5, e -> Map.of("names", new DisplayNames(e.names().actor(), "eve"))))
        .isEqualTo(5);
    assertThat(firstBadWith(5, e -> Map.of("names", DisplayNames.NONE))).isEqualTo(5);
    assertThat(firstBadWith(2, e -> Map.of("names", eve))).isEqualTo(2);
  }

  private Long firstBadWith(int seq, Function<AuditEntry, Map<String, Object>> forgery) {
    return firstBadAfter(
        false,
        (account, entries) -> {
          AuditEntry entry = entries.get(seq - 1);
          overwrite(account, seq, changed(entry, forgery.apply(entry)));
        });
  }

  @Test
  default void anEntryThatIsRemovedOrMovedIsNamed() {
    assertThat(firstBadAfter(false, (account, entries) -> erase(account, 1))).isEqualTo(1);
    assertThat(firstBadAfter(false, (account, entries) -> erase(account, 3))).isEqualTo(3);
    assertThat(
            firstBadAfter(
                false,
                (account, entries) -> {
                  overwrite(account, 2, entries.get(2));
                  overwrite(account, 3, entries.get(1));
                }))
        .isEqualTo(2);
  }

  @Test
  default void aTailThatIsCutOffShowsOnlyAgainstAnEarlierHead() {
    assertThat(firstBadAfter(false, (account, entries) -> erase(account, 5))).isNull();
    assertThat(firstBadAfter(true, (account, entries) -> erase(account, 5))).isEqualTo(5);
  }

  @Test
  default void aFilteredTrailIsPagedNewestFirst() {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    IntStream.range(0, 8).forEach(i -> world.signedIn(Role.MERCH));
    AuditFilter logins = new AuditFilter(null, Action.SESSION_STARTED, null, null, null);
    ReadAuditTrail trail = world.the(ReadAuditTrail.class);

    Page<AuditEntry> first = trail.list(owner, logins, PageRequest.first(6));
    Page<AuditEntry> second = trail.list(owner, logins, new PageRequest(6, first.next()));

    assertThat(first.items())
        .extracting(AuditEntry::seq)
        .containsExactly(21L, 19L, 17L, 15L, 13L, 11L);
    assertThat(second.items()).extracting(AuditEntry::seq).containsExactly(9L, 7L, 5L);
    assertThat(second.next()).isNull();
    assertThat(second.items().get(2).jti()).isEqualTo(owner.login().jwt().value());
  }
}
