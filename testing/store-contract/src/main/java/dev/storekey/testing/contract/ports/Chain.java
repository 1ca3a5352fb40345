package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives credentials from one another. Each has a bound, worked out here with plain sets: what it
 * came from, met with what was asked. After every step none may exceed its bound or its holder's
 * role.
 */
public final class Chain {
  private static final List<Scope> SCOPES =
      List.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);

  public enum Move {
    LOG_IN,
    MINT,
    USE,
    ROTATE,
    APPROVE,
    TRUST,
    EXCHANGE,
    SET_ROLE
  }

  public record Step(Move move, int subject, int asked, int given) {}

  private record Rights(Set<Scope> scopes, Set<String> shops) {
    static Rights of(Grant grant) {
      return new Rights(grant.scopes(), Set.copyOf(grant.shops().names()));
    }

    Rights meet(Rights other) {
      Set<String> both =
          shops.contains("*")
              ? other.shops
              : other.shops.contains("*") ? shops : common(shops, other.shops);
      return new Rights(common(scopes, other.scopes), both);
    }

    private static <T> Set<T> common(Set<T> some, Set<T> others) {
      return some.stream().filter(others::contains).collect(toSet());
    }

    Scope[] scopeArray() {
      return scopes.toArray(Scope[]::new);
    }

    ShopSet shopSet() {
      return ShopSet.parse(List.copyOf(shops));
    }
  }

  /** {@code token} is null for a session. */
  private record Link(Secret text, Rights bound, CliToken token) {}

  private record Trusted(List<String> claims, Rights bound) {}

  private final World world;
  private final Delegations ways;
  private final Identity person = Samples.person();
  private final List<Link> sessions = new ArrayList<>();
  private final List<Link> tokens = new ArrayList<>();
  private final List<Trusted> trusts = new ArrayList<>();
  private Role role;

  Chain(World world) {
    this.world = world;
    this.ways = new Delegations(world);
    setRole(Role.OWNER);
    logIn();
    // Not among the steps, whose refusals are let pass: these show that each way works at all.
    mint(sessions.get(0), rights(6));
    rotate(sessions.get(0), tokens.get(0), 1);
    approve(sessions.get(0), rights(6), rights(7));
    trust(sessions.get(0), rights(5));
    exchange(trusts.get(0), null);
  }

  void take(Step step) {
    Link session = pick(sessions, step.subject());
    Link token = pick(tokens, step.given());
    Rights asked = rights(step.asked());
    Refusal refusal =
        catchThrowableOfType(
            Refusal.class,
            () -> {
              switch (step.move()) {
                case LOG_IN -> logIn();
                case MINT -> mint(session, asked);
                case USE -> world.check(token.text(), world.shop, pick(SCOPES, step.asked()));
                case ROTATE -> rotate(session, token, step.asked());
                case APPROVE ->
                    approve(session, asked, step.given() % 2 == 0 ? asked : rights(step.given()));
                case TRUST -> trust(session, asked);
                case EXCHANGE ->
                    exchange(pick(trusts, step.subject()), step.given() % 2 == 0 ? null : asked);
                case SET_ROLE ->
                    setRole(
                        pick(
                            List.of(Role.MERCH, Role.OWNER, Role.MEMBER, Role.OWNER),
                            step.asked()));
              }
            });
    assertThat(refusal != null && refusal.isOutage()).isFalse();
    Stream.concat(sessions.stream(), tokens.stream()).forEach(this::check);
  }

  private void check(Link link) {
    world
        .the(Authenticate.class)
        .introspect(world.operator, link.text(), null, world.the(DirectReads.class))
        .ifPresent(
            actor -> {
              Rights held = Rights.of(actor.grant());
              assertThat(held.meet(link.bound()).meet(ofRole())).isEqualTo(held);
              if (link.token() != null) {
                assertRefused(Reason.SESSION_REQUIRED, actor::requireSession);
                assertThat(held.scopes()).doesNotContain(TOKENS_MANAGE);
                assertThat(link.token().trust() == null || role == Role.OWNER).isTrue();
              }
            });
  }

  private void logIn() {
    sessions.add(new Link(world.logIn(person), ofRole(), null));
  }

  private void mint(Link session, Rights asked) {
    keep(world.mint(session.text(), asked.shopSet(), asked.scopeArray()), now(session).meet(asked));
  }

  private void rotate(Link session, Link old, int how) {
    IssuedToken next =
        ways.rotate(
            world.session(session.text()), old.token(), Duration.ofHours(how % 2), how % 4 > 1);
    assertThat(next.token().lifetime()).isEqualTo(old.token().lifetime());
    assertThat(old.token().trust()).isNull();
    keep(next, now(session).meet(old.bound()));
  }

  private void approve(Link session, Rights asked, Rights given) {
    DeviceCode code = ways.ask(asked.shopSet(), asked.scopeArray());
    ways.approve(world.session(session.text()), code, given.shopSet(), given.scopeArray());
    keep(ways.poll(code), now(session).meet(asked).meet(given));
  }

  private void trust(Link session, Rights given) {
    List<String> claims = List.of("repository_id=" + trusts.size());
    ways.trust(world.session(session.text()), claims, given.shopSet(), given.scopeArray());
    trusts.add(new Trusted(claims, now(session).meet(given)));
  }

  private void exchange(Trusted trust, Rights asked) {
    Secret job = ways.job(trust.claims());
    keep(
        asked == null
            ? ways.exchange(job, null)
            : ways.exchange(job, asked.shopSet(), asked.scopeArray()),
        asked == null ? trust.bound() : trust.bound().meet(asked));
  }

  private void setRole(Role next) {
    world.setRole(world.account, person, next);
    role = next;
  }

  private void keep(IssuedToken issued, Rights bound) {
    Rights given = Rights.of(issued.token().grant());
    assertThat(given.meet(bound)).isEqualTo(given);
    tokens.add(new Link(issued.text(), given, issued.token()));
  }

  private Rights now(Link session) {
    return session.bound().meet(ofRole());
  }

  private Rights ofRole() {
    return new Rights(
        role == Role.MERCH
            ? Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE)
            : ScopeRegistry.BUILT_IN.all(),
        Set.of("*"));
  }

  private Rights rights(int bits) {
    Set<Scope> scopes =
        IntStream.range(0, 3)
            .filter(i -> ((bits % 7 + 1) >> i & 1) == 1)
            .mapToObj(SCOPES::get)
            .collect(toSet());
    return new Rights(
        scopes,
        pick(
            List.of(
                Set.of("*"),
                Set.of(world.shop.value()),
                Set.of(world.otherShop.value()),
                Set.of(world.shop.value(), world.otherShop.value())),
            bits / 7));
  }

  private static <T> T pick(List<T> choices, int number) {
    return choices.get(number % choices.size());
  }
}
