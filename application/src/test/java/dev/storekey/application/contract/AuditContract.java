package dev.storekey.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.AuditTrail;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.testing.World;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract of {@link AuditTrail}, and what the chain makes of somebody who has the store. */
public interface AuditContract extends StoreUnderTest {

  /** Deletes an entry behind the port's back, as somebody with access to the store could. */
  void erase(AccountId account, long seq);

  private void overwrite(AccountId account, long seq, AuditEntry with) {
    erase(account, seq);
    store()
        .auditTrail()
        .append(
            account,
            new AuditEntry(
                seq,
                with.at(),
                with.source(),
                with.actorId(),
                with.jti(),
                with.action(),
                with.target(),
                with.hash()));
  }

  /** The first bad entry after tampering with a trail of five, the last of which is a login. */
  private Long firstBadAfter(boolean withHead, BiConsumer<AccountId, List<AuditEntry>> tamper) {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    List<AuditEntry> entries = store().auditTrail().after(owner.require(), 0, 99);
    Verdict before = world.the(ReadAuditTrail.class).verify(owner, null);
    assertThat(entries).hasSize(5);
    assertThat(before).isEqualTo(new Verdict(entries.get(4).hash(), null));

    tamper.accept(world.account.id(), entries);

    return world
        .the(ReadAuditTrail.class)
        .verify(owner, withHead ? before.head() : null)
        .firstBadSeq();
  }

  @Test
  default void aChangeToAnyPartOfAnEntryIsNamed() {
    List<UnaryOperator<AuditEntry>> forgeries =
        List.of(
            e ->
                new AuditEntry(
                    5,
                    e.at().plusMillis(1),
                    e.source(),
                    e.actorId(),
                    e.jti(),
                    e.action(),
                    e.target(),
                    e.hash()),
            e ->
                new AuditEntry(
                    5, e.at(), "nonsense", e.actorId(), e.jti(), e.action(), e.target(), e.hash()),
            e ->
                new AuditEntry(
                    5, e.at(), e.source(), "no grammar", e.jti(), e.action(), e.target(), e.hash()),
            e ->
                new AuditEntry(
                    5, e.at(), e.source(), e.actorId(), null, e.action(), e.target(), e.hash()),
            e ->
                new AuditEntry(
                    5,
                    e.at(),
                    e.source(),
                    e.actorId(),
                    e.jti(),
                    "token.created",
                    e.target(),
                    e.hash()),
            e ->
                new AuditEntry(
                    5,
                    e.at(),
                    e.source(),
                    e.actorId(),
                    e.jti(),
                    e.action() + e.target().charAt(0),
                    e.target().substring(1),
                    e.hash()),
            e ->
                new AuditEntry(
                    5, e.at(), e.source(), e.actorId(), e.jti(), e.action(), e.target(), "0"));

    assertThat(firstBadAfter(true, (account, entries) -> overwrite(account, 5, entries.get(4))))
        .isNull();
    assertThat(forgeries)
        .allSatisfy(
            forge ->
                assertThat(
                        firstBadAfter(
                            false,
                            (account, entries) ->
                                overwrite(account, 5, forge.apply(entries.get(4)))))
                    .isEqualTo(5));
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
    AuditFilter logins = new AuditFilter(null, Action.SESSION_STARTED, null, null);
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
