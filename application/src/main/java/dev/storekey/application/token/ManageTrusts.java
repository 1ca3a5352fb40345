package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets an owner decide which CI jobs get tokens. */
public final class ManageTrusts {

  private final Trusts trusts;
  private final TrustBacking backing;
  private final IssueCliToken issue;
  private final CiIssuers issuers;

  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownAccounts accounts;

  /**
   * {@code holds} is false while the trust's holder is not a confirmed owner. Another owner can
   * then adopt the trust.
   */
  public record Listed(Trust trust, boolean holds) {}

  public ManageTrusts(
      Trusts trusts,
      Memberships memberships,
      IssueCliToken issue,
      CiIssuers issuers,
      MirrorAge mirrorAge,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownAccounts accounts) {

    this.trusts = trusts;
    this.backing = new TrustBacking(memberships, mirrorAge);
    this.issue = issue;
    this.issuers = issuers;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.accounts = accounts;
  }

  /** The CI issuers that a trust may name. */
  public List<String> issuers() {
    return issuers.names();
  }

  public Listed create(
      SessionActor actor, String name, JobPattern pattern, List<String> scopes, ShopSet shops) {
    actor.requireOwner();

    if (!issuers().contains(pattern.issuer())) {
      throw Refusal.invalid(
          "issuer",
          issuers().isEmpty()
              ? "must be in STOREKEY_CI_ISSUERS, which this server's operator has not set"
              : "must be one of " + String.join(", ", issuers()));
    }
    Instant now = clock.instant();
    Trust trust =
        Trust.on(
            issue.termsOf(
                actor, new IssueCliToken.Order(name, scopes, shops, Trust.TOKEN_LIFETIME)),
            pattern,
            entropy,
            now);
    requireRoomFor(trust);
    String target = trust.id() + " " + pattern.issuer() + " " + String.join(" ", pattern.lines());
    journal.recordAlways(
        AuditEvent.by(actor, Action.TRUST_CREATED, target, now), () -> trusts.add(trust));
    return new Listed(trust, true);
  }

  /** Newest first. */
  public Page<Listed> list(SessionActor actor, PageRequest page) {
    Account account = accounts.get(actor.requireOwner().tenant().accountId());
    return trusts
        .of(account.id(), page)
        .map(trust -> new Listed(trust.without(account.removedShops()), holds(trust)));
  }

  /**
   * Makes the caller the trust's holder, so that it keeps working if the previous holder leaves.
   */
  public Listed adopt(SessionActor actor, String id) {
    Trust trust = get(actor.requireOwner(), id);
    Trust adopted = trust.adoptedBy(actor, !holds(trust));
    boolean done =
        adopted.equals(trust)
            || journal.recordIf(
                AuditEvent.by(actor, Action.TRUST_ADOPTED, id, clock.instant()),
                () -> trusts.handOver(adopted, trust.holder()));
    return done ? new Listed(adopted, true) : adopt(actor, id);
  }

  /** Deletes the trust. The tokens that were issued under it stop working. */
  public void delete(SessionActor actor, String id) {
    Permit permit = actor.requireOwner();
    Trust trust = get(permit, id);
    journal.recordIf(
        AuditEvent.by(actor, Action.TRUST_DELETED, id, clock.instant()).about(trust.name()),
        () -> trusts.remove(permit, id));
  }

  private Trust get(Permit permit, String id) {
    return Optional.of(id)
        .filter(Entropy::isId)
        .flatMap(known -> trusts.find(permit.tenant().accountId(), known))
        .map(trust -> trust.without(accounts.get(trust.grant().account()).removedShops()))
        .orElseThrow(() -> Reason.NOT_FOUND.because("This workspace has no trust with that id."));
  }

  private void requireRoomFor(Trust trust) {
    AccountId account = trust.grant().account();
    List<Trust> all = Stream.concat(trusts.of(account).stream(), Stream.of(trust)).toList();
    Quota.TRUSTS.require(account, all.size());
    Quota.TRUSTED_SHOPS.require(
        account, all.stream().mapToLong(each -> each.grant().shops().names().size()).sum());
  }

  private boolean holds(Trust trust) {
    return backing.holds(trust, clock.instant());
  }
}
