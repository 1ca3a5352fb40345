package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.application.app.IssuedAppTokens;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** One app that nobody has listed, which people connect and owners decide on. */
final class AppMoves {
  private AppMoves() {}

  static void decide(Play play) {
    Workspace workspace = play.workspace();
    workspace.app =
        play.pick(
            List.of(
                AppRules.Decision.APPROVED,
                AppRules.Decision.APPROVED,
                AppRules.Decision.BLOCKED,
                AppRules.Decision.UNDECIDED));
    play.does(
        true,
        "the app is " + workspace.app + " in " + play.wordsFor(workspace),
        () -> play.agent.decide(workspace.id(), workspace.app));
  }

  static void consent(Play play) {
    play.live(each -> each.session != null && each.session.kind != SessionKind.STORE)
        .ifPresent(
            by -> {
              Rights own = by.rightsAt(play.now()).orElseThrow();
              Set<Outlet> named = play.shopsOf(by.workspace);
              Rights given =
                  new Rights(
                      play.oneIn(3)
                          ? Set.of(SETTINGS_READ, SETTINGS_DEPLOY_LIVE)
                          : Set.of(SETTINGS_READ),
                      named == null ? own.shops() : named);
              boolean allowed =
                  TokenMoves.mayGive(own, given)
                      && ceilingOf(by.holder)
                          .filter(most -> most.scopes().containsAll(given.scopes()))
                          .isPresent();
              Instant expiry = play.now().plusSeconds(60);
              play.expect(
                      allowed,
                      "consent to "
                          + Scope.namesOf(given.scopes())
                          + " on "
                          + play.wordsFor(given.shops())
                          + " with credential "
                          + play.credentials.indexOf(by),
                      () ->
                          play.agent.codeFrom(
                              play.world.session(by.text),
                              null,
                              named == null ? null : play.named(named),
                              given.scopes().toArray(Scope[]::new)))
                  .ifPresent(
                      code -> {
                        List<Credential> made = new ArrayList<>();
                        play.later(
                            Move.USE_A_CODE,
                            () -> useCode(play, code, expiry, by.holder, given, made));
                        if (!play.oneIn(3)) {
                          useCode(play, code, expiry, by.holder, given, made);
                        }
                      });
            });
  }

  static void useACode(Play play) {
    play.finish(Move.USE_A_CODE);
  }

  static void refresh(Play play) {
    play.finish(Move.REFRESH_AN_APP);
  }

  /** {@code made} has the access tokens of the code's grant. */
  private static void useCode(
      Play play, Secret code, Instant expiry, Place holder, Rights given, List<Credential> made) {
    made.forEach(token -> token.revoked = true);
    boolean allowed =
        made.isEmpty()
            && play.now().isBefore(expiry)
            && ceilingOf(holder).map(given::and).filter(Rights::hasAShop).isPresent();
    play.expect(allowed, "the app uses its code", () -> play.agent.exchange(code))
        .ifPresent(
            first -> {
              AtomicReference<IssuedAppTokens> newest = new AtomicReference<>(first);
              CliToken grant = play.world.store.cliTokens().find(first.id()).orElseThrow();
              Runnable keep =
                  () -> {
                    Credential token =
                        play.keep(
                            new Credential(
                                "an app's token",
                                newest.get().access(),
                                holder.workspace,
                                given,
                                () -> ceilingOf(holder)));
                    token.expiresAt = play.now().plus(newest.get().accessLifetime());
                    token.holder = holder;
                    token.token = grant;
                    made.add(token);
                  };
              keep.run();
              play.later(
                  Move.REFRESH_AN_APP,
                  () -> {
                    boolean works =
                        !made.get(0).revoked
                            && play.now().isBefore(grant.expiresAt())
                            && play.now()
                                .isBefore(
                                    grant
                                        .createdAt()
                                        .plus(Duration.ofDays(holder.workspace.maxTokenDays)))
                            && ceilingOf(holder)
                                .map(given::and)
                                .filter(Rights::hasAShop)
                                .isPresent();
                    play.expect(
                            works,
                            "the app refreshes",
                            () -> play.agent.refresh(newest.get().refresh()))
                        .ifPresent(
                            next -> {
                              newest.set(next);
                              keep.run();
                            });
                  });
            });
  }

  private static Optional<Rights> ceilingOf(Place holder) {
    Workspace workspace = holder.workspace;
    boolean approved = workspace.app == AppRules.Decision.APPROVED;
    boolean allowed =
        workspace.apps == AppRules.Mode.ANY
            ? workspace.app != AppRules.Decision.BLOCKED
            : workspace.apps == AppRules.Mode.APPROVED && approved;
    return holder
        .rights()
        .filter(any -> allowed)
        .map(
            rights ->
                approved
                    ? rights
                    : rights.and(new Rights(Set.of(SETTINGS_READ, SETTINGS_WRITE), null)));
  }
}
