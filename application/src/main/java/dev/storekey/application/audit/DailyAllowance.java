package dev.storekey.application.audit;

import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.tenant.DailyLimits;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Limits how many changes an account's people and programs make in a day, since the audit trail
 * keeps each for ever. Each person has an allowance, and another for logins, so that nobody can use
 * up an owner's. Each node counts by itself.
 */
public final class DailyAllowance implements Journal {
  private static final int CHANGES = 250_000;
  private static final int SELF_SERVE_CHANGES = 10_000;

  private record Spender(LocalDate day, AccountId account, String who) {}

  private final Journal journal;
  private final RecentlyUsed<Spender, AtomicInteger> counts = new RecentlyUsed<>(10_000);

  public DailyAllowance(Journal journal) {
    this.journal = journal;
  }

  @Override
  public <T> T record(
      AuditEvent expected, Supplier<T> change, Function<T, Optional<AuditEvent>> describe) {
    if (isFree(expected)) {
      return journal.record(expected, change, describe);
    }
    AtomicInteger made = countFor(expected);
    int limit = SelfServe.couldMake(expected.account()) ? SELF_SERVE_CHANGES : CHANGES;
    if (made.get() >= limit) {
      throw DailyLimits.reached(
          String.format(
              Locale.ROOT,
              "You may make %,d changes a day in this workspace. You can still revoke and remove.",
              limit),
          expected.at());
    }
    return journal.record(
        expected,
        change,
        describe.andThen(
            event -> {
              event.ifPresent(any -> made.incrementAndGet());
              return event;
            }));
  }

  /**
   * The platform's own changes are free, and so is a rollback, which the history's quota bounds.
   */
  private static boolean isFree(AuditEvent event) {
    Action action = event.action();
    return !action.belongsInTheTrail()
        || action.urgency() == Urgency.ENDING
        || action == Action.SETTINGS_ROLLED_BACK
        || event.source() == Source.SERVICE;
  }

  private synchronized AtomicInteger countFor(AuditEvent event) {
    Spender spender =
        new Spender(
            LocalDate.ofInstant(event.at(), ZoneOffset.UTC), event.account(), whoMade(event));
    AtomicInteger count = counts.get(spender).orElseGet(AtomicInteger::new);
    counts.put(spender, count);
    return count;
  }

  /**
   * All of an account's tokens share an allowance, as do all of its newcomers, since more can be
   * made.
   */
  private static String whoMade(AuditEvent event) {
    ActorId actor = event.actor();
    if (actor == null || event.action() == Action.MEMBER_ADDED) {
      return event.source().code();
    }
    if (actor.type() != PrincipalType.CONSOLE_USER) {
      return actor.type().code();
    }
    return (event.action() == Action.SESSION_STARTED ? "logins of " : "") + actor.value();
  }
}
