package dev.storekey.application.contract;

import static dev.storekey.application.testing.Teams.outcomeOf;
import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.testing.Delegations;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.Staff;
import dev.storekey.application.testing.World;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Plays changes of roles and limits, and every way of getting a credential, against a {@link
 * World}. A model made of plain sets says what each credential should allow.
 */
public final class RightsHistory {
  private static final List<Scope> SCOPES =
      List.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE);
  private static final Set<Scope> USUAL = Set.of(SETTINGS_READ, SETTINGS_WRITE);
  private static final List<String> ROLES = List.of("MEMBER", "MERCH", "custom", "OWNER");

  /** Stands for the shops that are registered later, which only "all shops" includes. */
  private static final ShopDomain LATER = new ShopDomain("later.test");

  public enum Move {
    LOG_IN,
    LOG_IN_FROM_AN_APP,
    LOG_IN_TO_A_SHOP,
    SWITCH,
    RENEW,
    MINT,
    APPROVE_A_DEVICE,
    ROTATE,
    SET_ROLE,
    SET_LIMIT,
    SET_LIMIT_AGAIN,
    EDIT_ROLE
  }

  /**
   * {@code subject} picks the holder or credential; {@code detail} picks whatever else is needed.
   */
  public record Step(Move move, int subject, int detail) {}

  private record Rights(Set<Scope> scopes, Set<ShopDomain> shops) {
    Rights and(Rights other) {
      return new Rights(
          Sets.minus(scopes, Sets.minus(scopes, other.scopes)),
          Sets.minus(shops, Sets.minus(shops, other.shops)));
    }
  }

  /** The person, or the service account. */
  private final class Principal {
    String role = "MEMBER";
    Set<ShopDomain> limit = everyShop;

    Rights rights() {
      Set<Scope> scopes =
          switch (role) {
            case "custom" -> custom;
            case "MERCH" -> Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE);
            default -> Set.copyOf(SCOPES);
          };
      return new Rights(scopes, limit);
    }
  }

  /**
   * An app's session has a {@code cookie}, and its {@code login} is what the cookie was issued
   * with.
   */
  private record Credential(
      Secret text,
      Principal holder,
      Rights issued,
      CliToken token,
      AtomicReference<Secret> cookie,
      Rights login) {
    Rights now() {
      return issued.and(holder.rights());
    }
  }

  private final World world;
  private final Staff staff;
  private final Set<ShopDomain> everyShop;
  private final Identity identity;
  private final Account elsewhere;
  private final ServiceAccount serviceAccount;
  private final Principal person;
  private final Principal service;
  private final List<Credential> credentials = new ArrayList<>();
  private Set<Scope> custom = Set.of(SETTINGS_READ, TOKENS_MANAGE);

  RightsHistory(World world) {
    this.world = world;
    everyShop = Set.of(world.shop, world.otherShop, LATER);
    person = new Principal();
    service = new Principal();
    staff = new Staff(world);
    staff.define("custom", custom.toArray(Scope[]::new));
    identity = staff.hire("MEMBER", null);
    elsewhere = world.newAccount();
    world.setRole(elsewhere, identity, Role.OWNER);
    serviceAccount = staff.service("MEMBER", ShopSet.ALL);
    keep(world.logIn(identity), person.rights());
  }

  void take(Step step) {
    Principal principal = step.subject() % 3 == 0 ? service : person;
    Credential credential = credentials.get(step.subject() % credentials.size());
    Proof proof = new Proof.Tokens(world.provider.tokenFor(identity), null);
    switch (step.move()) {
      case LOG_IN -> keep(world.logIn(identity), person.rights());
      case LOG_IN_FROM_AN_APP ->
          keep(
              world
                  .the(StartSpaSession.class)
                  .start(proof, world.account.id(), null, Samples.DEVICE),
              person.rights());
      case LOG_IN_TO_A_SHOP -> logInToAShop(proof);
      case SWITCH -> {
        SessionActor from = world.session(world.logIn(identity, elsewhere).jwt());
        keep(
            world.the(SwitchAccount.class).to(from, world.account.id(), Samples.DEVICE).jwt(),
            person.rights());
      }
      case RENEW -> renew(credential);
      case MINT -> mint(principal, credential, step.detail());
      case APPROVE_A_DEVICE -> approve(credential);
      case ROTATE -> rotate(credential);
      case SET_ROLE ->
          change(principal, ROLES.get(step.detail() % (principal == service ? 3 : 4)), null);
      case SET_LIMIT, SET_LIMIT_AGAIN ->
          change(
              principal,
              principal.role.equals("OWNER") ? "MEMBER" : principal.role,
              shops(step.detail()));
      case EDIT_ROLE -> {
        int bits = step.detail() % 15 + 1;
        custom =
            IntStream.range(0, 4)
                .filter(i -> (bits >> i & 1) == 1)
                .mapToObj(SCOPES::get)
                .collect(toSet());
        staff.define("custom", custom.toArray(Scope[]::new));
      }
    }
  }

  void checkEveryCredential() {
    for (Credential credential : credentials) {
      Actor actor = world.actor(credential.text());
      Rights expected = credential.now();
      assertThat(new Rights(actor.grant().scopes(), domainsOf(actor.grant().shops())))
          .isEqualTo(expected);
      assertThat(
              outcomeOf(
                  () ->
                      world
                          .the(CheckAccess.class)
                          .check(
                              actor,
                              new CheckAccess.Question(List.of(), List.of(), null, false),
                              Reads.DIRECT)))
          .isEqualTo(expected.shops().isEmpty() ? "shop_not_in_grant" : "done");
      if (actor instanceof SessionActor session && session.login().owner()) {
        assertThat(person.role).isEqualTo("OWNER");
        assertThat(expected.shops()).isEqualTo(everyShop);
      }
    }
  }

  private void logInToAShop(Proof proof) {
    Supplier<Secret> logIn =
        () -> world.the(StartStoreSession.class).start(proof, world.shop, Samples.DEVICE).jwt();
    if (person.limit.contains(world.shop)) {
      keep(
          logIn.get(),
          new Rights(
              Sets.minus(person.rights().scopes(), Set.of(TOKENS_MANAGE)), Set.of(world.shop)));
    } else {
      assertThatThrownBy(logIn::get)
          .hasFieldOrPropertyWithValue("reason", Reason.SHOP_NOT_IN_GRANT);
    }
  }

  private void renew(Credential from) {
    if (from.cookie() != null) {
      SpaSession next = world.the(SpendRefreshCookie.class).refresh(from.cookie().get());
      from.cookie().set(next.cookie());
      credentials.add(
          new Credential(
              next.issued().jwt(),
              person,
              from.login().and(person.rights()),
              null,
              from.cookie(),
              from.login()));
    } else if (from.token() == null) {
      keep(world.the(RenewSession.class).renew(world.session(from.text())).jwt(), from.now());
    }
  }

  private void mint(Principal principal, Credential from, int detail) {
    Scope scope = SCOPES.get(detail % 3);
    ShopSet shops = detail % 5 == 0 ? null : shops(detail);
    if (principal == service) {
      expectToken(
          service,
          service.rights(),
          Set.of(scope),
          shops,
          () -> staff.tokenOf(serviceAccount, shops, scope));
    } else if (from.token() == null) {
      expectToken(
          person,
          mintable(from.now()),
          Set.of(scope),
          shops,
          () -> world.mint(from.text(), shops, scope));
    }
  }

  private void approve(Credential from) {
    if (from.token() == null) {
      Delegations terminal = new Delegations(world);
      DeviceCode code = terminal.ask(ShopSet.ALL, SETTINGS_READ, SETTINGS_WRITE);
      expectToken(
          person,
          mintable(from.now()),
          USUAL,
          null,
          () -> {
            terminal.approve(world.session(from.text()), code, null, SETTINGS_READ, SETTINGS_WRITE);
            return terminal.poll(code);
          });
    }
  }

  private void rotate(Credential old) {
    if (old.token() != null) {
      SessionActor by =
          old.holder() == service ? staff.owner : world.session(world.logIn(identity));
      Rights most =
          old.issued().and(old.holder() == service ? service.rights() : mintable(person.rights()));
      Set<Scope> scopes = most.scopes().isEmpty() ? old.issued().scopes() : most.scopes();
      expectToken(
          old.holder(),
          most,
          scopes,
          null,
          () -> new Delegations(world).rotate(by, old.token(), Duration.ofDays(1), false));
    }
  }

  /**
   * A token is made if what is asked for is within {@code most}. Null shops ask for all of those.
   */
  private void expectToken(
      Principal holder,
      Rights most,
      Set<Scope> scopes,
      ShopSet shops,
      Supplier<IssuedToken> attempt) {
    Rights asked = new Rights(scopes, shops == null ? most.shops() : domainsOf(shops));
    if (!most.scopes().containsAll(scopes)) {
      assertThatThrownBy(attempt::get)
          .hasFieldOrPropertyWithValue("reason", Reason.INSUFFICIENT_SCOPE);
    } else if (asked.shops().isEmpty() || !most.shops().containsAll(asked.shops())) {
      assertThatThrownBy(attempt::get)
          .hasFieldOrPropertyWithValue("reason", Reason.SHOP_NOT_IN_GRANT);
    } else {
      IssuedToken issued = attempt.get();
      credentials.add(new Credential(issued.text(), holder, asked, issued.token(), null, null));
    }
  }

  private static Rights mintable(Rights session) {
    return session.scopes().contains(TOKENS_MANAGE)
        ? session
        : new Rights(Set.of(), session.shops());
  }

  private void change(Principal principal, String role, ShopSet shops) {
    if (principal == service) {
      world
          .the(ManageServiceAccounts.class)
          .change(
              staff.owner,
              serviceAccount.id().value(),
              new ManageServiceAccounts.Change(null, role, shops));
    } else if (credentials.size() % 2 == 0) {
      staff.put(identity, role, shops);
    } else {
      world.the(ManageTeam.class).assign(staff.boss, identity.user(), role, shops);
    }
    principal.role = role;
    principal.limit =
        role.equals("OWNER") ? everyShop : shops == null ? principal.limit : domainsOf(shops);
  }

  private ShopSet shops(int choice) {
    return List.of(
            ShopSet.ALL,
            ShopSet.only(world.shop),
            ShopSet.only(world.otherShop),
            new ShopSet.Listed(Set.of(world.shop, world.otherShop)))
        .get(choice / 3 % 4);
  }

  private Set<ShopDomain> domainsOf(ShopSet shops) {
    return everyShop.stream().filter(shops::contains).collect(toSet());
  }

  private void keep(Secret jwt, Rights issued) {
    credentials.add(new Credential(jwt, person, issued, null, null, null));
  }

  private void keep(SpaSession session, Rights issued) {
    credentials.add(
        new Credential(
            session.issued().jwt(),
            person,
            issued,
            null,
            new AtomicReference<>(session.cookie()),
            issued));
  }
}
