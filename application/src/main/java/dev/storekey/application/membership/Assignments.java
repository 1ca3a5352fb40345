package dev.storekey.application.membership;

import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the roles and shops that are given to members, invites and service accounts. */
public final class Assignments {
  /** Browsers keep 4,096 bytes of a cookie, which include its name and attributes. */
  private static final int MAX_JWT_LENGTH = 3950;

  /** The longest that a person's id and address can be. An invite does not know who will accept. */
  private static final Identity LONGEST_PERSON =
      new Identity(new UserId("u".repeat(255)), new Email("e@" + "e".repeat(252)));

  private static final String NO_ID = "0".repeat(32);
  private static final Instant LONG_AGO = Instant.parse("2002-01-01T00:00:00Z");

  private final CustomRoles customRoles;
  private final RoleScopes roles;
  private final ScopeRegistry registry;
  private final OwnedShops shops;
  private final SessionJwts jwts;

  public Assignments(
      CustomRoles customRoles,
      RoleScopes roles,
      ScopeRegistry registry,
      OwnedShops shops,
      SessionJwts jwts) {
    this.customRoles = customRoles;
    this.roles = roles;
    this.registry = registry;
    this.shops = shops;
    this.jwts = jwts;
  }

  public RoleScopes roles() {
    return roles;
  }

  /** The built-in or custom role that a request names. An unknown name is refused. */
  public AssignedRole roleNamed(Tenant tenant, String name) {
    Role builtIn = Role.recognise(name);
    if (builtIn != Role.UNKNOWN) {
      return builtIn;
    }
    return customRoles
        .of(tenant.accountId())
        .named(name)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "role",
                    "must be OWNER, MEMBER or MERCH, or one of the workspace's custom roles"))
        .ref();
  }

  /** The shops that a request names. A domain that is not the account's is refused. */
  public ShopSet shopsNamed(Tenant tenant, ShopSet named) {
    ShopSet own = shops.ownedAmong(tenant.systemAccountId(), named);
    if (named instanceof ShopSet.Listed listed) {
      for (ShopDomain shop : new TreeSet<>(listed.domains())) {
        if (!own.contains(shop)) {
          throw Refusal.invalid(
              "shops", "names " + shop.value() + ", which is not a shop of this workspace");
        }
      }
    }
    return own;
  }

  /**
   * The shops that a request limits a person to. They must be the account's, and fit in a session's
   * cookie.
   */
  private ShopSet limitNamed(Tenant tenant, ShopSet named) {
    ShopSet own = shopsNamed(tenant, named);
    if (own instanceof ShopSet.Listed && longestJwtWith(tenant, own) > MAX_JWT_LENGTH) {
      throw Refusal.invalid(
          "shops", "would take a session's cookie past 4 KB; choose fewer shops, or all of them");
    }
    return own;
  }

  /** What a request asks to give a person. Null {@code shops} leave their limit as it is. */
  public Assignment forPerson(Tenant tenant, String role, @Nullable ShopSet shops) {
    Assignment asked = new Assignment(roleNamed(tenant, role), shops);
    return shops == null ? asked : new Assignment(asked.role(), limitNamed(tenant, shops));
  }

  /**
   * The role that an identity provider names, in upper or lower case. OWNER is refused. The refusal
   * names {@code field}.
   */
  public AssignedRole roleBelowOwner(Tenant tenant, String field, String name) {
    Refusal wrong =
        Refusal.invalid(
            field,
            "must name MEMBER, MERCH or one of the account's custom roles. An identity provider cannot make an OWNER");
    String spelt = AssignedRole.spelling(name);
    if (Role.recognise(spelt) == Role.OWNER) {
      throw wrong;
    }
    return Refusal.orEmpty(() -> roleNamed(tenant, spelt)).orElseThrow(() -> wrong);
  }

  /**
   * Measures a JWT with these shops and every scope, so that no later change of role makes one too
   * long. It has expired, is of no session, and is thrown away.
   */
  private int longestJwtWith(Tenant tenant, ShopSet asked) {
    SessionClaims claims =
        new SessionClaims(
            new SessionId(NO_ID),
            new JwtId(NO_ID),
            LONGEST_PERSON.user(),
            LONGEST_PERSON.email(),
            tenant.systemAccountId(),
            tenant.cellId(),
            new Grant(tenant.accountId(), registry.all(), asked),
            null,
            new Validity(LONG_AGO, LONG_AGO, LONG_AGO));
    return jwts.sign(claims).reveal().length();
  }
}
