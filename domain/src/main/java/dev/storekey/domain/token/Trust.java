package dev.storekey.domain.token;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.Entropy;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An owner's permission for certain CI jobs to get short-lived CLI tokens. It is valid only while
 * its holder is an owner.
 *
 * @param term rises each time an owner adopts the trust after it has lapsed, so that tokens issued
 *     before the lapse do not start working again
 */
public record Trust(
    String id,
    String name,
    JobPattern jobs,
    Grant grant,
    Holder holder,
    long term,
    Instant createdAt) {
  public static final Duration TOKEN_LIFETIME = Duration.ofMinutes(15);

  /** What ties a job's token to its trust. */
  public record Binding(String trustId, long term) {
    /** False once the trust has lapsed, even if it has been adopted since. */
    public boolean isTo(Trust trust) {
      return equals(trust.binding());
    }
  }

  /**
   * Creates a trust from an owner's {@code terms}, so it allows no more than that owner's session.
   */
  public static Trust on(TokenTerms terms, JobPattern jobs, Entropy entropy, Instant now) {
    return new Trust(entropy.newId(), terms.name(), jobs, terms.grant(), terms.holder(), 1, now);
  }

  public boolean isBackedBy(Membership current) {
    return holder.isStill(current) && current.isActiveOwner();
  }

  public Binding binding() {
    return new Binding(id, term);
  }

  /** This trust, less the shops that its account has removed. */
  public Trust without(RemovedShops removed) {
    return new Trust(id, name, jobs, removed.takenFrom(grant), holder, term, createdAt);
  }

  public Trust adoptedBy(SessionActor owner, boolean hadLapsed) {
    return new Trust(
        id,
        name,
        jobs,
        owner.grant().narrowedTo(grant.scopes(), grant.shops()),
        Holder.of(owner),
        hadLapsed ? term + 1 : term,
        createdAt);
  }

  /**
   * The terms of a job's token: all that the trust allows, or the part that was asked for. Empty if
   * the job asked for more than the trust allows, or the trust has no shop left.
   */
  public Optional<TokenTerms> termsFor(@Nullable Set<Scope> scopes, @Nullable ShopSet shops) {
    Grant asked =
        new Grant(
            grant.account(),
            requireNonNullElse(scopes, grant.scopes()),
            requireNonNullElse(shops, grant.shops()));
    return asked.coversSomeShop() && asked.isWithin(grant)
        ? Optional.of(new TokenTerms(name, asked, holder, TOKEN_LIFETIME, binding()))
        : Optional.empty();
  }
}
