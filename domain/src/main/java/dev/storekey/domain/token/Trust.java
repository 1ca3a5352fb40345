package dev.storekey.domain.token;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.Grant;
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
 * An owner's word that some CI jobs may have short tokens. It holds while its holder is an owner.
 *
 * @param term counts the times that it was adopted after it had lapsed, so that adopting it does
 *     not bring stopped tokens back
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
  public record Binding(String trustId, long term) {}

  /** {@code terms} are the owner's own, so a trust is within the session that made it. */
  public static Trust on(TokenTerms terms, JobPattern jobs, Entropy entropy, Instant now) {
    return new Trust(entropy.newId(), terms.name(), jobs, terms.grant(), terms.holder(), 1, now);
  }

  public boolean isBackedBy(Membership current) {
    return holder.isStill(current) && current.isActiveOwner();
  }

  public Binding binding() {
    return new Binding(id, term);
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
   * A job's terms: all that the trust gives, or the part that was asked for. Empty if that is more.
   */
  public Optional<TokenTerms> termsFor(@Nullable Set<Scope> scopes, @Nullable ShopSet shops) {
    Grant asked =
        new Grant(
            grant.account(),
            requireNonNullElse(scopes, grant.scopes()),
            requireNonNullElse(shops, grant.shops()));
    return asked.isWithin(grant)
        ? Optional.of(new TokenTerms(name, asked, holder, TOKEN_LIFETIME, binding()))
        : Optional.empty();
  }
}
