package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.EndOtherSessions;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.session.SwitchSpaSession;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Human;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import dev.storekey.testing.contract.access.Model.SignIn;
import dev.storekey.testing.contract.access.Model.Visit;
import dev.storekey.testing.contract.access.Model.Workspace;
import dev.storekey.testing.fake.FakeIdentityProvider;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Every way into and out of a session. */
final class SessionMoves {
  private SessionMoves() {}

  static void logIn(Play play) {
    logIn(play, play.workspace(), play.pick(Play.MAIN_PEOPLE));
  }

  static Optional<Credential> logIn(Play play, Workspace workspace, Human person) {
    Secret token = play.world.provider.tokenFor(play.identityOf(person));
    play.liveIdentityTokens.computeIfAbsent(person, any -> new HashSet<>()).add(token);
    play.later(
        Move.LOG_IN_WITH_AN_OLD_TOKEN,
        () ->
            logIn(
                play,
                play.workspace(),
                person,
                token,
                play.liveIdentityTokens.get(person).contains(token)));
    return logIn(play, workspace, person, token, true);
  }

  static Optional<Credential> logIn(
      Play play, Workspace workspace, Human person, Secret token, boolean tokenIsGood) {
    Optional<Rights> rights = rightsOf(workspace, person);
    return play.expect(
            tokenIsGood && rights.isPresent(),
            person + " logs in to " + play.wordsFor(workspace),
            () ->
                play.world
                    .the(StartSession.class)
                    .start(new Proof.Tokens(token, null), workspace.id(), null, Samples.DEVICE))
        .map(
            issued ->
                begin(
                    play,
                    issued,
                    workspace.members.get(person),
                    SessionKind.EDITOR,
                    rights.orElseThrow()));
  }

  static void logInWithAnOldToken(Play play) {
    play.finish(Move.LOG_IN_WITH_AN_OLD_TOKEN);
  }

  static void logInFromAnApp(Play play) {
    Workspace workspace = play.workspace();
    Human person = play.pick(Play.MAIN_PEOPLE);
    Optional<Rights> rights = rightsOf(workspace, person);
    play.expect(
            rights.isPresent(),
            person + "'s app logs in to " + play.wordsFor(workspace),
            () ->
                play.world
                    .the(StartSpaSession.class)
                    .start(proofOf(play, person), workspace.id(), null, Samples.DEVICE))
        .ifPresent(
            app ->
                begin(
                            play,
                            app.issued(),
                            workspace.members.get(person),
                            SessionKind.SPA,
                            rights.orElseThrow())
                        .session
                        .cookie =
                    app.cookie());
  }

  static void logInToAShop(Play play) {
    Outlet shop = play.shops.get(play.pick(play.domains));
    Human person = play.pick(Play.MAIN_PEOPLE);
    if (shop != null) {
      Optional<Rights> rights =
          rightsOf(shop.owner, person)
              .map(
                  new Rights(
                          Set.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE), Set.of(shop))
                      ::and)
              .filter(Rights::hasAShop);
      play.expect(
              rights.isPresent(),
              person + " logs in to shop " + play.domains.indexOf(shop.domain),
              () ->
                  play.world
                      .the(StartStoreSession.class)
                      .start(proofOf(play, person), shop.domain, Samples.DEVICE))
          .ifPresent(
              issued ->
                  begin(
                      play,
                      issued,
                      shop.owner.members.get(person),
                      SessionKind.STORE,
                      rights.orElseThrow()));
    }
  }

  static void logInWithAKey(Play play) {
    play.finish(Move.LOG_IN_WITH_A_KEY);
  }

  static void logInWith(Play play, Credential key) {
    play.expect(
            key.rightsAt(play.now()).isPresent(),
            "a browser logs in with a key",
            () -> play.world.the(AuthenticateBrowser.class).signInWithKey(key.text, Samples.DEVICE))
        .ifPresent(
            cookie ->
                play.keep(
                            new Credential(
                                "a key's cookie",
                                cookie,
                                key.workspace,
                                key.issued,
                                () -> key.rightsAt(play.now())))
                        .inCookie =
                    true);
  }

  static void renew(Play play) {
    play.oneOf(play.credentials.stream().filter(each -> each.session != null).toList())
        .ifPresent(
            old -> {
              Visit session = old.session;
              String what = "renew credential " + play.credentials.indexOf(old);
              if (session.kind == SessionKind.SPA) {
                Optional<Rights> rights =
                    session.member.rights().filter(any -> !session.ended).map(session.rights::and);
                play.expect(
                        rights.isPresent(),
                        what,
                        () ->
                            play.world.the(SpendRefreshCookie.class).refresh(session.cookie, null))
                    .ifPresent(
                        next -> {
                          session.cookie = next.cookie();
                          keep(play, next.issued(), session, rights.orElseThrow());
                        });
              } else {
                Optional<Rights> rights =
                    old.rightsAt(play.now())
                        .filter(any -> session.kind != SessionKind.STORE || old.issued.hasAShop());
                play.expect(
                        rights.isPresent(),
                        what,
                        () ->
                            play.world
                                .the(RenewSession.class)
                                .renew(play.world.session(old.text), null))
                    .ifPresent(next -> keep(play, next, session, rights.orElseThrow()));
              }
            });
  }

  static void switchAccount(Play play) {
    play.live(each -> each.session != null && each.session.kind != SessionKind.STORE)
        .ifPresent(from -> switchFrom(play, from));
  }

  /**
   * A login never has more in a workspace than it first had there, and does not return after a
   * sign-out.
   */
  private static void switchFrom(Play play, Credential from) {
    Visit left = from.session;
    SignIn signIn = left.signIn;
    boolean byCookie = left.kind == SessionKind.SPA;
    Workspace target = play.workspaces.get(1 - play.workspaces.indexOf(from.workspace));
    Place member = target.members.get(from.holder.person);
    if (member != null) {
      // A cookie stands for all that its session began with, and a JWT for what it has now.
      Rights held = byCookie ? left.rights : from.rightsAt(play.now()).orElseThrow();
      signIn.first.putIfAbsent(
          from.workspace.id(), new Visit(signIn, from.holder, left.kind, left.asOwner, held));
    }
    Optional<Rights> present = rightsOf(target, from.holder.person);
    present.ifPresent(
        rights ->
            signIn.first.putIfAbsent(
                target.id(), new Visit(signIn, member, left.kind, member.isOwner(), rights)));
    Visit first = signIn.first.get(target.id());
    boolean allowed =
        present.isPresent() && first.member == member && !signIn.signedOutOf.contains(target.id());
    String what = "switch with credential " + play.credentials.indexOf(from);
    BiConsumer<IssuedSession, Secret> arrive =
        (issued, cookie) -> {
          Rights rights = present.orElseThrow().and(first.rights);
          keep(play, issued, new Visit(signIn, member, left.kind, first.asOwner, rights), rights)
                  .session
                  .cookie =
              cookie;
        };
    if (byCookie) {
      play.expect(
              allowed,
              what,
              () ->
                  play.world
                      .the(SwitchSpaSession.class)
                      .to(left.cookie, target.id(), Samples.DEVICE))
          .ifPresent(
              app -> {
                arrive.accept(app.issued(), app.cookie());
                left.ended = true;
                left.cookie = null; // As the browser drops it.
              });
    } else {
      play.expect(
              allowed,
              what,
              () ->
                  play.world
                      .the(SwitchAccount.class)
                      .to(play.world.session(from.text), target.id(), Samples.DEVICE))
          .ifPresent(issued -> arrive.accept(issued, null));
    }
  }

  static void signOut(Play play) {
    play.live(
            each ->
                each.inCookie || (each.session != null && each.session.kind != SessionKind.STORE))
        .ifPresent(
            credential ->
                play.does(
                    true,
                    "sign out of credential " + play.credentials.indexOf(credential),
                    () -> {
                      if (credential.inCookie) {
                        AuthenticateBrowser browsers = play.world.the(AuthenticateBrowser.class);
                        browsers.signOutOfKey(
                            (LegacyActor) browsers.cookie(credential.text), credential.text);
                        credential.revoked = true;
                      } else {
                        play.world
                            .the(EndSession.class)
                            .current(play.world.session(credential.text));
                        credential.session.signOut();
                      }
                    }));
  }

  static void signOutElsewhere(Play play) {
    play.live(each -> each.session != null && each.session.kind != SessionKind.STORE)
        .ifPresent(
            here -> {
              play.does(
                  true,
                  "sign out of all but credential " + play.credentials.indexOf(here),
                  () -> play.world.the(EndOtherSessions.class).of(play.world.session(here.text)));
              sessionsOf(play, here.holder.person)
                  .filter(other -> other != here.session)
                  .forEach(Visit::signOut);
            });
  }

  static void signOutAtTheProvider(Play play) {
    Human person = play.personFor(play.workspaces.get(0));
    Secret token =
        person.connection() == null
            ? play.world.provider.tokenFor(
                new LogoutNotice(
                    FakeIdentityProvider.ISSUER,
                    play.identityOf(person).user().value(),
                    null,
                    play.now()))
            : FederationMoves.signed(
                play,
                new LogoutNotice(person.connection().issuer, person.name(), null, play.now()));
    play.does(
        true,
        person + " signs out at their provider",
        () -> play.world.the(EndProviderSessions.class).on(token));
    sessionsOf(play, person).forEach(Visit::signOut);
    play.liveIdentityTokens.put(person, new HashSet<>());
  }

  private static Stream<Visit> sessionsOf(Play play, Human person) {
    return play.credentials.stream()
        .filter(each -> each.session != null && each.holder.person.equals(person))
        .map(each -> each.session);
  }

  private static Optional<Rights> rightsOf(Workspace workspace, Human person) {
    return Optional.ofNullable(workspace.members.get(person)).flatMap(Place::rights);
  }

  private static Proof proofOf(Play play, Human person) {
    return new Proof.Tokens(play.world.provider.tokenFor(play.identityOf(person)), null);
  }

  private static Credential begin(
      Play play, IssuedSession issued, Place member, SessionKind kind, Rights rights) {
    return keep(
        play,
        issued,
        new Visit(
            new SignIn(), member, kind, member.isOwner() && kind != SessionKind.STORE, rights),
        rights);
  }

  private static Credential keep(Play play, IssuedSession issued, Visit session, Rights rights) {
    Credential jwt =
        play.keep(
            new Credential(
                "a JWT of kind " + session.kind,
                issued.jwt(),
                session.member.workspace,
                rights,
                session.member::rights));
    jwt.session = session;
    jwt.holder = session.member;
    jwt.expiresAt = issued.claims().validity().expiresAt();
    return jwt;
  }
}
