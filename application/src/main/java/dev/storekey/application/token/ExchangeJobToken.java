package dev.storekey.application.token;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Exchanges a CI job's OIDC token for a short-lived CLI token, if a trust allows it (RFC 8693). */
public final class ExchangeJobToken {
  /**
   * The most specific trust first, so that a trust for one branch is preferred to a trust for the
   * whole repository.
   */
  private static final Comparator<Trust> PREFERENCE =
      comparing((Trust trust) -> -trust.jobs().claims().size())
          .thenComparing(Trust::createdAt)
          .thenComparing(Trust::id);

  private final CiIssuers issuers;
  private final Trusts trusts;
  private final TrustBacking backing;
  private final KnownAccounts accounts;

  private final AskedScopes asked;
  private final MintToken mint;
  private final InstantSource clock;
  private final OwnedShops shops;

  /** Null scopes or shops mean all that the trust allows. */
  public record Order(
      Secret jobToken, AccountId account, @Nullable List<String> scopes, @Nullable ShopSet shops) {}

  public ExchangeJobToken(
      CiIssuers issuers,
      Trusts trusts,
      Memberships memberships,
      KnownAccounts accounts,
      MirrorAge mirrorAge,
      AskedScopes asked,
      MintToken mint,
      InstantSource clock,
      OwnedShops shops) {
    this.issuers = issuers;
    this.trusts = trusts;
    this.backing = new TrustBacking(memberships, mirrorAge);
    this.accounts = accounts;

    this.asked = asked;
    this.mint = mint;
    this.clock = clock;
    this.shops = shops;
  }

  public IssuedToken exchange(Order order) {
    Set<Scope> scopes = order.scopes() == null ? null : asked.named(order.scopes());
    Job job = issuers.verify(order.jobToken());
    Instant now = clock.instant();
    List<Trust> holding = trustsIn(job, order.account(), now);
    Account account = accounts.get(order.account());
    ShopSet wanted = order.shops() == null ? null : ownShops(account, order.shops());
    TokenTerms terms =
        holding.stream()
            .flatMap(
                trust -> trust.without(account.removedShops()).termsFor(scopes, wanted).stream())
            .filter(found -> asked.grantable().containsAll(found.grant().scopes()))
            .findFirst()
            .orElseThrow(
                () ->
                    Reason.INVALID_SCOPE.because(
                        "No trust in this job gives those scopes and shops, or what it gives no longer exists."));
    Tenant tenant = account.requireActive().tenant();
    String under = " under " + requireNonNull(terms.trust()).trustId() + " " + job.describe();
    return mint.uncounted(
        terms,
        tenant,
        now,
        token ->
            AuditEvent.by(
                order.account(),
                token.id().actorId(),
                Action.TOKEN_EXCHANGED,
                token.id().value() + under,
                now),
        store -> {
          // Mark the job's token as used only now, so that the job can retry after an earlier
          // refusal.
          if (!trusts.spend(job)) {
            throw Refusal.invalid(
                "subject_token", "has been exchanged already; use the token that it gave");
          }
          return store.get();
        });
  }

  private ShopSet ownShops(Account account, ShopSet named) {
    ShopSet own = shops.ownedAmong(account.systemId(), named);
    if (!own.byDomain().equals(named)) {
      throw Reason.INVALID_SCOPE.because(
          "shops names a domain that is not a shop of this workspace.");
    }
    return own;
  }

  /** An account that does not exist looks like one with no trust. */
  private List<Trust> trustsIn(Job job, AccountId account, Instant now) {
    List<Trust> all = trusts.of(account);
    List<Trust> matching =
        all.stream().filter(trust -> trust.jobs().matches(job)).sorted(PREFERENCE).toList();
    if (matching.isEmpty()) {
      throw Refusal.invalid(
          "subject_token",
          all.stream()
              .flatMap(trust -> trust.jobs().unpinnedEventOf(job).stream())
              .map(
                  event ->
                      "is from a job started by "
                          + event
                          + ", which a stranger can cause; a trust must pin event_name to allow that")
              .findFirst()
              .orElse(
                  "matches no trust of the account in audience; the job has " + job.describe()));
    }
    List<Trust> holding = matching.stream().filter(trust -> backing.holds(trust, now)).toList();
    if (holding.isEmpty()) {
      throw Refusal.invalid(
          "subject_token",
          "matches a trust whose holder is no longer known to be an owner; an owner must sign in and adopt it");
    }
    return holding;
  }
}
