package dev.storekey.domain.access;

import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An authenticated caller. Only authentication builds an actor, and only an actor can build a
 * {@link Permit}.
 */
public sealed class Actor permits SessionActor, TokenActor, LegacyActor {
  private final ActorId id;
  private final @Nullable String display;
  private final Tenant tenant;
  private final Grant grant;
  private final WorkspaceRules rules;
  private final UseRecorder recorder;

  public Actor(
      ActorId id, @Nullable String display, Tenant tenant, Grant grant, WorkspaceRules rules) {
    this(id, display, tenant, grant, rules, UseRecorder.NONE);
  }

  Actor(
      ActorId id,
      @Nullable String display,
      Tenant tenant,
      Grant grant,
      WorkspaceRules rules,
      UseRecorder recorder) {
    if (!grant.account().equals(tenant.accountId())) {
      throw new IllegalArgumentException("The grant is for another account");
    }
    this.id = id;
    this.display = display;
    this.tenant = tenant;
    this.grant = grant;
    this.rules = rules;
    this.recorder = recorder;
  }

  /** Whether it is a session that has an owner's powers. */
  public boolean isOwner() {
    return this instanceof SessionActor session && session.login().owner();
  }

  /** Proof that the actor holds all of these scopes. */
  public final Permit require(Scope... scopes) {
    try {
      return permitFor(Set.of(scopes));
    } catch (Refusal e) {
      throw RefusalNotes.asked(e, List.of(scopes), null);
    }
  }

  private Permit permitFor(Set<Scope> needed) {
    grant.requireScopes(needed);
    recorder.permitted(needed, null);
    return new Permit(this);
  }

  /** Proof that the actor holds all of these scopes for this shop. */
  public final ShopPermit require(AskedShop shop, Scope... scopes) {
    try {
      return permitFor(Set.of(scopes), shop);
    } catch (Refusal e) {
      throw RefusalNotes.asked(e, List.of(scopes), shop.domain());
    }
  }

  /**
   * Decides a check on behalf of another API. An actor with no shop left is refused even if no shop
   * is named, since that API might read an empty list of shops as all of them.
   */
  public final Permit check(ScopeNeed need, @Nullable AskedShop shop) {
    grant.requireSomeShop();
    Set<Scope> needed = need.usedOf(grant);
    if (shop != null) {
      return permitFor(needed, shop);
    }
    if (need.isOverEveryShop() && !grant.coversAllShops()) {
      grant.requireScopes(needed);
      throw Reason.SHOP_NOT_IN_GRANT.because(
          "This credential covers only some shops, and the request names none. Name the shop. An API that keeps to the shops in the reply can ask with any_shop.");
    }
    return permitFor(needed);
  }

  private ShopPermit permitFor(Set<Scope> needed, AskedShop shop) {
    grant.requireScopes(needed);
    // Another account's shop and one that does not exist look the same from outside.
    if (!(shop instanceof AskedShop.Registered registered
        && registered.owner().equals(tenant.systemAccountId()))) {
      throw Reason.SHOP_NOT_OWNED.because(
          shop.domain().value() + " is not a shop of this workspace. Check the domain.");
    }
    if (!grant.shops().contains(registered)) {
      throw Reason.SHOP_NOT_IN_GRANT.because(
          "This credential does not cover " + shop.domain().value() + ". Use one that does.");
    }
    recorder.permitted(needed, shop.domain());
    return new ShopPermit(this, registered.id(), registered.domain());
  }

  /**
   * Whether the actor holds all of these scopes. Unlike {@code require}, this gives no permit and
   * is not recorded as a use of the scopes.
   */
  public final boolean holds(Scope... scopes) {
    return grant.scopes().containsAll(List.of(scopes));
  }

  /** This actor as a signed-in person, for operations that no CLI token or API key may perform. */
  public final SessionActor requireSession() {
    if (this instanceof SessionActor session) {
      return session;
    }
    throw Reason.SESSION_REQUIRED.because(
        "Sign in and use the session: no token or key may do this.");
  }

  /** This actor as a person signed in to one shop. */
  public final StoreActor requireStore() {
    if (this instanceof StoreActor store) {
      return store;
    }
    throw Reason.INVALID_CREDENTIAL.because(
        "This route takes its shop from a store session. Sign in at /api/v1/store/auth/login.");
  }

  public final ActorId id() {
    return id;
  }

  /** A person's email or a token's name. */
  public final Optional<String> display() {
    return Optional.ofNullable(display);
  }

  public final Tenant tenant() {
    return tenant;
  }

  /**
   * What the actor may do now: the credential's grant, capped at its holder's present role and
   * shops.
   */
  public final Grant grant() {
    return grant;
  }

  /** The rules of its account, as they were when this request was authenticated. */
  public final WorkspaceRules rules() {
    return rules;
  }

  /** The {@code jti} of the JWT that was presented, if one was. */
  public Optional<JwtId> jwtId() {
    return Optional.empty();
  }

  /**
   * When the credential that was presented expires, or its holder's membership ends; empty if
   * never.
   */
  public Optional<Instant> expiresAt() {
    return Optional.empty();
  }

  /** Present if an app is acting for a person. */
  public Optional<AppUse> app() {
    return Optional.empty();
  }
}
