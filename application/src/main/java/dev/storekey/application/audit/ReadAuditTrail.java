package dev.storekey.application.audit;

import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets an owner read their account's trail, and check that nobody has rewritten it. */
public final class ReadAuditTrail {
  /** Few, since an entry may name hundreds of shops. */
  private static final int BATCH = 200;

  /**
   * Limits the work for one page. A filter that matches few entries gives a short page and a
   * cursor, rather than a long wait.
   */
  private static final int MAX_BATCHES = 250;

  private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

  private final AuditTrail trail;
  private final ChainKey key;
  private final LookUpNames names;
  private final HolderNames holders;

  public ReadAuditTrail(AuditTrail trail, ChainKey key, LookUpNames names, HolderNames holders) {
    this.names = names;
    this.trail = trail;
    this.key = key;
    this.holders = holders;
  }

  /** Newest first. */
  public Page<AuditEntry> list(SessionActor actor, AuditFilter filter, PageRequest page) {
    Permit permit = actor.requireOwner();
    return list(permit.tenant().accountId(), testOf(filter, permit), page);
  }

  /** Newest first, for the platform. */
  public Page<AuditEntry> list(PlatformReader reader, Account account, PageRequest page) {
    return list(account.id(), any -> true, page);
  }

  private Page<AuditEntry> list(AccountId account, Predicate<AuditEntry> wanted, PageRequest page) {
    List<AuditEntry> found = new ArrayList<>();
    Position reached = page.after();
    for (int batches = 0; batches < MAX_BATCHES; batches++) {
      int size = batches == 0 ? page.fetchSize() : BATCH;
      List<AuditEntry> batch = trail.before(account, reached.rank(), size);
      batch.stream().filter(wanted).forEach(found::add);
      if (batch.size() < size || found.size() >= page.fetchSize()) {
        return page.cut(found, ReadAuditTrail::positionOf);
      }
      reached = positionOf(batch.get(size - 1));
    }
    return new Page<>(found, reached);
  }

  public Verdict verify(SessionActor actor, @Nullable String earlierHead) {
    Permit permit = actor.requireOwner();
    if (earlierHead != null && !HASH.matcher(earlierHead).matches()) {
      throw Refusal.invalid("head", "must be from an earlier verification: 64 hex digits");
    }
    return Verdict.on(
        permit.tenant().accountId(),
        batches(permit).flatMap(List::stream).iterator(),
        earlierHead,
        key);
  }

  /** Oldest first, and read a batch at a time as the stream is consumed. A batch may be empty. */
  public Stream<List<AuditEntry>> export(SessionActor actor, AuditFilter filter) {
    Permit permit = actor.requireOwner();
    Predicate<AuditEntry> wanted = testOf(filter, permit);
    return batches(permit).map(batch -> batch.stream().filter(wanted).toList());
  }

  /**
   * The present names of whichever of an entry's actor and target it has no name for. The chain
   * does not vouch for these, so they must not be shown as if it did.
   */
  public DisplayNames namesMissingFrom(SessionActor actor, AuditEntry entry) {
    AccountId account = actor.requireOwner().tenant().accountId();
    return new DisplayNames(
            Optional.ofNullable(entry.actorId())
                .filter(any -> entry.names().actor() == null)
                .flatMap(ActorId::tryParse)
                .flatMap(id -> names.ofActor(account, id))
                .orElse(null),
            Action.tryParse(entry.action())
                .filter(any -> entry.names().target() == null)
                .flatMap(action -> names.ofTarget(account, action, entry.target()))
                .orElse(null))
        .printable();
  }

  /** The address of the person whose token or app is the entry's actor, if it is known. */
  public Optional<String> holderIn(SessionActor actor, AuditEntry entry) {
    AccountId account = actor.requireOwner().tenant().accountId();
    return Optional.ofNullable(entry.onBehalfOf())
        .flatMap(ActorId::tryParse)
        .map(person -> holders.of(account, new UserId(person.id())).address());
  }

  private Predicate<AuditEntry> testOf(AuditFilter filter, Permit permit) {
    AccountId account = permit.tenant().accountId();
    Map<ActorId, Optional<ActorId>> holdersOfTokens = new HashMap<>();
    Map<ActorId, Optional<String>> addresses = new HashMap<>();
    AuditFilter.People people =
        new AuditFilter.People() {
          @Override
          public Optional<ActorId> behind(ActorId actor) {
            return holdersOfTokens.computeIfAbsent(actor, id -> names.personBehind(account, id));
          }

          @Override
          public Optional<String> addressOf(ActorId person) {
            return addresses.computeIfAbsent(
                person,
                id -> Optional.ofNullable(holders.of(account, new UserId(id.id())).address()));
          }
        };
    return entry -> filter.matches(entry, people);
  }

  private Stream<List<AuditEntry>> batches(Permit permit) {
    return Lazily.<AuditEntry>lists(
        last ->
            trail.entriesAfter(
                permit.tenant().accountId(), last == null ? Long.MIN_VALUE : last.seq(), BATCH));
  }

  private static Position positionOf(AuditEntry entry) {
    return Position.numbered(entry.seq());
  }
}
