package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Plays steps against a {@link World}, beside a model of what each credential should be worth. */
public final class History {
  private static final List<Role> ROLES = List.of(Role.OWNER, Role.MEMBER, Role.MERCH);
  private static final List<Scope> MINTABLE =
      List.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);

  public enum Move {
    LOG_IN,
    RENEW,
    MINT,
    MINT_AGAIN,
    SET_ROLE,
    REMOVE,
    REVOKE,
    WAIT
  }

  /**
   * {@code subject} picks the person or credential; {@code detail} picks whatever else is needed.
   */
  public record Step(Move move, int subject, int detail) {}

  private static final class Person {
    final Identity identity = Samples.person();
    Role role;
    int spell;
  }

  /** {@code revocable} is what revoking it marks: its session's id, or its own. */
  private record Credential(
      Secret text, Person person, int spell, Grant issued, Instant expiry, Object revocable) {}

  private final World world;
  private final List<Person> people = List.of(new Person(), new Person());
  private final List<Credential> credentials = new ArrayList<>();
  private final Set<Object> revoked = new HashSet<>();

  History(World world) {
    this.world = world;
    for (Person person : people) {
      setRole(person, Role.OWNER);
      logIn(person);
    }
  }

  void take(Step step) {
    Person person = pick(people, step.subject());
    Credential credential = pick(credentials, step.subject());
    switch (step.move()) {
      case LOG_IN -> logIn(person);
      case RENEW -> withSession(credential, actor -> renew(credential, actor));
      case MINT, MINT_AGAIN ->
          withSession(credential, actor -> mint(credential, actor, step.detail()));
      case SET_ROLE -> setRole(person, pick(ROLES, step.detail()));
      case REMOVE -> remove(person);
      case REVOKE -> revoke(credential);
      case WAIT ->
          world.clock.advance(
              Duration.ofMinutes(step.detail() < 245 ? step.detail() / 4 : 90 * 24 * 60));
    }
  }

  void checkEveryCredential() {
    for (Credential credential : credentials) {
      Set<Reason> faults = faultsOf(credential);
      if (faults.isEmpty()) {
        Set<Scope> allowed = new HashSet<>(credential.issued().scopes());
        if (credential.person().role == Role.MERCH) {
          allowed.remove(SETTINGS_DEPLOY_LIVE);
        }
        assertThat(world.actor(credential.text()).grant())
            .isEqualTo(new Grant(world.account.id(), allowed, credential.issued().shops()));
      } else {
        assertThatThrownBy(() -> world.actor(credential.text()))
            .isInstanceOfSatisfying(
                Refusal.class, refusal -> assertThat(refusal.reason()).isIn(faults));
      }
    }
  }

  private Set<Reason> faultsOf(Credential credential) {
    Set<Reason> faults = EnumSet.noneOf(Reason.class);
    if (!world.clock.instant().isBefore(credential.expiry())) {
      faults.add(Reason.CREDENTIAL_EXPIRED);
    }
    if (revoked.contains(credential.revocable())) {
      faults.add(Reason.CREDENTIAL_REVOKED);
    }
    if (credential.spell() != credential.person().spell) {
      faults.add(Reason.ACCESS_REVOKED);
    }
    return faults;
  }

  private void withSession(Credential credential, Consumer<SessionActor> use) {
    if (!faultsOf(credential).isEmpty()) {
      return;
    }
    if (credential.revocable() instanceof TokenId) {
      assertRefused(Reason.SESSION_REQUIRED, () -> world.session(credential.text()));
    } else {
      use.accept(world.session(credential.text()));
    }
  }

  private void logIn(Person person) {
    if (person.role == null) {
      assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(person.identity));
    } else {
      keep(person, world.logIn(person.identity, world.account));
    }
  }

  private void renew(Credential from, SessionActor actor) {
    IssuedSession renewed = world.the(RenewSession.class).renew(actor, null);
    assertThat(renewed.claims().grant().isWithin(from.issued())).isTrue();
    keep(from.person(), renewed);
  }

  private void mint(Credential from, SessionActor actor, int bits) {
    Scope[] scopes =
        IntStream.range(0, 3)
            .filter(i -> ((bits % 7 + 1) >> i & 1) == 1)
            .mapToObj(MINTABLE::get)
            .toArray(Scope[]::new);
    ShopSet shops = pick(List.of(ShopSet.ALL, ShopSet.only(world.shop)), bits / 7);
    if (!actor.grant().scopes().containsAll(List.of(scopes))) {
      assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.mint(from.text(), shops, scopes));
      return;
    }
    IssuedToken issued = world.mint(from.text(), shops, scopes);
    Grant asked = new Grant(world.account.id(), Set.of(scopes), shops);
    assertThat(issued.token().grant().isWithin(from.issued())).isTrue();
    Instant expiry = world.clock.instant().plus(Duration.ofDays(90));
    credentials.add(
        new Credential(
            issued.text(), from.person(), from.spell(), asked, expiry, issued.token().id()));
  }

  private void revoke(Credential credential) {
    if (!faultsOf(credential).isEmpty()) {
      return;
    }
    if (credential.revocable() instanceof TokenId id) {
      world
          .the(RevokeCliToken.class)
          .revoke(world.session(world.logIn(credential.person().identity)), id.value());
    } else {
      world.the(EndSession.class).current(world.session(credential.text()));
    }
    revoked.add(credential.revocable());
  }

  private void setRole(Person person, Role role) {
    world.setRole(world.account, person.identity, role);
    person.role = role;
  }

  private void remove(Person person) {
    world.remove(person.identity);
    person.role = null;
    person.spell++;
  }

  private void keep(Person person, IssuedSession session) {
    SessionClaims claims = session.claims();
    credentials.add(
        new Credential(
            session.jwt(),
            person,
            person.spell,
            claims.grant(),
            claims.validity().expiresAt(),
            claims.session()));
  }

  private static <T> T pick(List<T> choices, int number) {
    return choices.get(number % choices.size());
  }
}
