package dev.storekey.application.app;

import static java.util.stream.Collectors.toSet;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.CodeChallenge;
import dev.storekey.domain.token.TokenRequest;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes an app's authorisation request, before it is known who will answer it. */
public final class AskForConsent {
  private static final int PER_CALLER_PER_MINUTE = 240;
  private static final Pattern STATE = Pattern.compile("[ -~]{1,2000}");

  /** {@code details} may refuse. It is asked only once there is an address to send a refusal to. */
  public record Order(
      String clientId,
      @Nullable String redirectUri,
      @Nullable String state,
      Supplier<Details> details) {}

  /** The rest of the request's parameters. */
  public record Details(
      String responseType,
      @Nullable String challenge,
      @Nullable String challengeMethod,
      List<String> scopes,
      List<String> resources) {}

  /** What has become of a request. */
  public sealed interface Outcome {}

  /** It waits for a person's answer, under this id. */
  public record Waiting(String id) implements Outcome {}

  /**
   * The app is to be told what is wrong with it.
   *
   * @param goesUnasked whether the browser may be sent there at once. If a stranger's site could
   *     be, a link to Storekey would lead anywhere (RFC 9700, section 4.11.2).
   */
  public record Faulty(AppAnswer answer, boolean goesUnasked) implements Outcome {}

  private final KnownApps apps;
  private final AppStanding standing;
  private final KnownResources resources;
  private final AskedScopes scopes;
  private final WaitingConsents waiting;
  private final RateLimiter rateLimiter;

  public AskForConsent(
      KnownApps apps,
      AppStanding standing,
      KnownResources resources,
      AskedScopes scopes,
      WaitingConsents waiting,
      RateLimiter rateLimiter) {
    this.apps = apps;
    this.standing = standing;
    this.resources = resources;
    this.scopes = scopes;
    this.waiting = waiting;
    this.rateLimiter = rateLimiter;
  }

  /**
   * A request whose app or redirect address is unknown is refused, since it has nowhere safe to go.
   */
  public Outcome ask(Order order, Device from) {
    rateLimiter.count("authorization " + from.network(), PER_CALLER_PER_MINUTE);
    App app = appOf(new ClientId(order.clientId()), from);
    RedirectUri redirect = app.redirectFor(order.redirectUri());
    if (order.state() != null && !STATE.matcher(order.state()).matches()) {
      throw Refusal.invalid("state", "must be at most 2,000 printable ASCII characters");
    }
    AppRequest request;
    try {
      request = requestOf(app, redirect, order.state(), order.details().get());
    } catch (Refusal e) {
      return new Faulty(
          new AppAnswer(redirect, order.state(), null, e),
          standing.isListed(app.id()) || redirect.isLoopback());
    }
    return new Waiting(waiting.park(request));
  }

  private App appOf(ClientId id, Device from) {
    try {
      return apps.get(id, from);
    } catch (Refusal e) {
      // A stranger's host that does not answer is no fault of this server's.
      throw e.reason() == Reason.UPSTREAM_UNAVAILABLE
          ? Reason.INVALID_REQUEST.because(e.detail())
          : e;
    }
  }

  private AppRequest requestOf(
      App app, RedirectUri redirect, @Nullable String state, Details details) {
    if (!details.responseType().equals("code")) {
      throw Reason.UNSUPPORTED_RESPONSE_TYPE.because("response_type must be code.");
    }
    CodeChallenge challenge = CodeChallenge.parse(details.challenge(), details.challengeMethod());
    Resource resource = resourceAmong(details.resources());
    return new AppRequest(
        app.id(),
        app.name(),
        redirect,
        challenge,
        resource == null ? null : resource.uri(),
        scopesOf(details.scopes(), resource),
        state);
  }

  private @Nullable Resource resourceAmong(List<String> named) {
    return named.isEmpty()
        ? null
        : resources
            .find(named.get(0))
            .filter(any -> named.size() == 1)
            .orElseThrow(
                () ->
                    Reason.INVALID_TARGET.because(
                        "resource must be given once, and be one of this server's, such as "
                            + resources.own().uri().value()
                            + "."));
  }

  /**
   * Clients ask for every scope that they have heard of, so one that cannot be given is left out.
   */
  private Set<Scope> scopesOf(List<String> names, @Nullable Resource resource) {
    Set<Scope> possible = resource == null ? scopes.grantable() : resource.scopes();
    if (names.isEmpty()) {
      return resource == null ? TokenRequest.DEFAULT_SCOPES : possible;
    }
    Set<Scope> asked = Scope.named(names).stream().filter(possible::contains).collect(toSet());
    if (asked.isEmpty()) {
      throw Reason.INVALID_SCOPE.because(
          "scope must name some of these: " + String.join(" ", Scope.namesOf(possible)) + ".");
    }
    return asked;
  }
}
