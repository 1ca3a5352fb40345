package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** What people do with tokens of their own. */
final class TokenMoves {
  private TokenMoves() {}

  static void mint(Play play) {
    sessionIn(play, any -> true)
        .ifPresent(
            from -> {
              Rights own = from.rightsAt(play.now()).orElseThrow();
              Scope scope =
                  play.pick(
                      List.of(SETTINGS_READ, SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE));
              Set<Outlet> named = play.shopsOf(from.workspace);
              Rights asked = new Rights(Set.of(scope), named == null ? own.shops() : named);
              play.expect(
                      mayGive(own, asked),
                      "mint "
                          + scope.name()
                          + " on "
                          + play.wordsFor(asked.shops())
                          + " with credential "
                          + play.credentials.indexOf(from),
                      () ->
                          play.world.mint(
                              from.text, named == null ? null : play.named(named), scope))
                  .ifPresent(
                      issued ->
                          play.keepToken(
                              "a token", issued, from.holder, asked, from.holder::rights));
            });
  }

  static void rotate(Play play) {
    play.live(each -> each.kind.equals("a token"))
        .ifPresent(
            old ->
                sessionIn(play, each -> each.holder == old.holder)
                    .ifPresent(
                        by -> {
                          Rights own = by.rightsAt(play.now()).orElseThrow();
                          Rights next = old.issued.and(own);
                          play.expect(
                                  !next.scopes().isEmpty() && mayGive(own, next),
                                  "rotate credential "
                                      + play.credentials.indexOf(old)
                                      + " with "
                                      + play.credentials.indexOf(by),
                                  () ->
                                      new Delegations(play.world)
                                          .rotate(
                                              play.world.session(by.text),
                                              old.token,
                                              Duration.ZERO,
                                              false))
                              .ifPresent(
                                  issued -> {
                                    old.revoked = true;
                                    play.keepToken(
                                        "a token", issued, old.holder, next, old.holder::rights);
                                  });
                        }));
  }

  static void approveADevice(Play play) {
    sessionIn(play, any -> true)
        .ifPresent(
            by -> {
              Delegations terminal = new Delegations(play.world);
              DeviceCode code = terminal.ask(ShopSet.ALL, SETTINGS_READ);
              Rights own = by.rightsAt(play.now()).orElseThrow();
              Rights given = new Rights(Set.of(SETTINGS_READ), own.shops());
              Instant expiry = play.now().plus(DeviceLogin.LIFETIME);
              AtomicBoolean collected = new AtomicBoolean();
              Place holder = by.holder;
              if (play.does(
                  mayGive(own, given),
                  "approve a device with credential " + play.credentials.indexOf(by),
                  () -> terminal.approve(play.world.session(by.text), code, null, SETTINGS_READ))) {
                play.later(
                    Move.COLLECT,
                    () -> {
                      boolean allowed =
                          !collected.get()
                              && play.now().isBefore(expiry)
                              && holder.rights().isPresent()
                              && given.hasAShop();
                      play.expect(
                              allowed, "the device collects its token", () -> terminal.poll(code))
                          .ifPresent(
                              issued -> {
                                collected.set(true);
                                play.keepToken("a token", issued, holder, given, holder::rights);
                              });
                    });
              }
            });
  }

  static void collect(Play play) {
    play.finish(Move.COLLECT);
  }

  static void leak(Play play) {
    play.oneOf(play.credentials.stream().filter(each -> each.token != null).toList())
        .ifPresent(
            token -> {
              play.does(
                  true,
                  "report credential " + play.credentials.indexOf(token),
                  () ->
                      play.world
                          .the(ReportLeakedTokens.class)
                          .report(List.of(token.text), Samples.DEVICE));
              play.credentials.forEach(each -> each.revoked |= token.token.equals(each.token));
            });
  }

  private static Optional<Credential> sessionIn(Play play, Predicate<Credential> wanted) {
    return play.live(
        each ->
            each.session != null && each.session.kind != SessionKind.STORE && wanted.test(each));
  }

  /** Nothing widens. */
  static boolean mayGive(Rights own, Rights asked) {
    return own.scopes().contains(TOKENS_MANAGE)
        && own.scopes().containsAll(asked.scopes())
        && own.covers(asked.shops())
        && asked.hasAShop();
  }
}
