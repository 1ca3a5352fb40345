package dev.storekey.testing;

import dev.storekey.application.app.AnswerApp;
import dev.storekey.application.app.AskForConsent;
import dev.storekey.application.app.AuthenticateApp;
import dev.storekey.application.app.DecideOnApps;
import dev.storekey.application.app.ExchangeAppCode;
import dev.storekey.application.app.IssuedAppTokens;
import dev.storekey.application.app.RefreshAppGrant;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.fake.FakeApps;
import java.util.List;
import java.util.stream.Stream;

/** An app in a {@link World}, and the ways in which it gets its tokens. */
public record Agent(World world, ClientId id) {
  // The example of RFC 7636, appendix B.
  public static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  public static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  /** A new one, which nobody has vouched for. */
  public Agent(World world) {
    this(world, world.the(FakeApps.class).publish("Planner '✓", "https://planner.test/callback"));
  }

  /** The id of its request. {@code resource} may be null. */
  public String ask(String resource, Scope... scopes) {
    AskForConsent.Details details =
        new AskForConsent.Details(
            "code",
            CHALLENGE,
            "S256",
            Scope.namesOf(List.of(scopes)),
            Stream.ofNullable(resource).toList());
    return ((AskForConsent.Waiting)
            world
                .the(AskForConsent.class)
                .ask(
                    new AskForConsent.Order(id.value(), null, "state", () -> details),
                    Samples.DEVICE))
        .id();
  }

  /** Asks, and has the person approve. Null {@code shops} are all of theirs. */
  public Secret codeFrom(SessionActor person, String resource, ShopSet shops, Scope... scopes) {
    return world
        .the(AnswerApp.class)
        .approve(person, ask(resource, scopes), Scope.namesOf(List.of(scopes)), shops)
        .code();
  }

  public IssuedAppTokens exchange(Secret code) {
    return exchange(code, VERIFIER);
  }

  public IssuedAppTokens exchange(Secret code, String verifier) {
    return world
        .the(ExchangeAppCode.class)
        .exchange(proof(), new ExchangeAppCode.Order(code, new Secret(verifier), null, List.of()));
  }

  /** For all of the person's shops, and no resource. */
  public IssuedAppTokens connect(SessionActor person, Scope... scopes) {
    return exchange(codeFrom(person, null, null, scopes));
  }

  public IssuedAppTokens refresh(Secret token) {
    return world
        .the(RefreshAppGrant.class)
        .refresh(proof(), new RefreshAppGrant.Order(token, List.of(), List.of()));
  }

  /** As the platform would, for this account. */
  public void decide(AccountId account, AppRules.Decision decision) {
    world
        .the(DecideOnApps.class)
        .decide(
            world.the(KnownAccounts.class).administeredBy(world.operator, account),
            id,
            decision,
            Samples.DEVICE);
  }

  private AuthenticateApp.Proof proof() {
    return new AuthenticateApp.Proof(id.value(), List.of(), null, Samples.DEVICE);
  }
}
