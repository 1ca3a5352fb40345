package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.config.GatewaySource;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.shared.Alphabet;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpHeaders;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Authorises a request on behalf of a reverse proxy. Reads the original request's method, path and
 * credential from what the proxy sends to the gateway route.
 */
@Singleton
public final class ForwardAuth {
  public static final String PATH = "/api/v1/gateway";

  private static final String OWN_METHOD = "X-Storekey-Own-Method";
  private static final String OWN_TARGET = "X-Storekey-Own-Target";
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
  private static final Alphabet USUAL_SPELLING = new Alphabet("[A-Za-z0-9-]");
  private static final Set<String> METHOD_OVERRIDES =
      Set.of("x-http-method", "x-http-method-override", "x-method-override");

  /**
   * Method, identity and URL-rewriting headers, however their words are joined. A proxy strips only
   * the usual spelling, but CGI and PHP also read _ and . as a hyphen.
   */
  private static final Pattern RESPELT =
      Pattern.compile(
          "(?i)x.(http.method(.override)?|method.override|storekey.*|(original|rewrite).url)");

  private final GuardRequest guard;
  private final Decisions decisions;
  private final CookieCallers cookies;
  private final Executor blocking;
  private final boolean envoy;
  private final Origins origins;

  ForwardAuth(
      GuardRequest guard,
      Decisions decisions,
      CookieCallers cookies,
      WebSettings settings,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.cookies = cookies;
    this.blocking = blocking;
    this.guard = guard;
    this.decisions = decisions;
    this.envoy = settings.gatewaySource() == GatewaySource.ENVOY;
    this.origins = settings.origins();
  }

  /**
   * Rewrites any request to the gateway as a plain GET, before routing. Its method, path and
   * content headers describe the original request, so Micronaut must not validate or decode them.
   */
  public static void rewriteAsGet(io.netty.handler.codec.http.HttpRequest request) {
    String uri = request.uri();
    if (!uri.startsWith(PATH)
        || (uri.length() > PATH.length() && "/?".indexOf(uri.charAt(PATH.length())) < 0)) {
      request.headers().remove(OWN_METHOD).remove(OWN_TARGET);
      return;
    }
    request
        .headers()
        .set(OWN_METHOD, request.method().name())
        .set(OWN_TARGET, CONTROL.matcher(uri.substring(PATH.length())).replaceAll("\\\\"))
        .remove(HttpHeaders.ACCEPT)
        .remove(HttpHeaders.CONTENT_TYPE)
        .remove(HttpHeaders.CONTENT_LENGTH)
        .remove(HttpHeaders.UPGRADE);
    request.setMethod(io.netty.handler.codec.http.HttpMethod.GET).setUri(PATH);
  }

  /** Gives the caller if the policy allows the request, or empty if a public rule matches. */
  public CompletableFuture<Optional<Actor>> admit(Call call) {
    HttpHeaders headers = call.headers();
    for (String name : headers.names()) {
      if (isAmbiguous(name)) {
        throw Reason.AMBIGUOUS_REQUEST.because(
            "Some servers would take one of its headers for another method, path or identity. Leave it out.");
      }
    }
    GuardedRequest guarded =
        GuardedRequest.parse(
            single(headers, envoy ? OWN_METHOD : "X-Forwarded-Method"),
            single(headers, envoy ? OWN_TARGET : "X-Forwarded-Uri"));
    if (headers.contains(HttpHeaders.AUTHORIZATION)) {
      return decide(guarded, call, null);
    }
    return SentCookies.in(headers)
        .firstAcceptedAsync(Cookies.SESSION, cookie -> decide(guarded, call, cookie))
        .thenCompose(
            actor ->
                actor.orElse(null) instanceof SessionActor session && cookies.isDue(session)
                    ? CompletableFuture.supplyAsync(
                        () -> call.context().within(() -> renewed(session, call)), blocking)
                    : CompletableFuture.completedFuture(actor));
  }

  private static boolean isAmbiguous(String header) {
    return USUAL_SPELLING.matches(header)
        ? METHOD_OVERRIDES.contains(header.toLowerCase(Locale.ROOT))
        : RESPELT.matcher(header).matches();
  }

  private Optional<Actor> renewed(SessionActor session, Call call) {
    try {
      cookies.renew(Cookies.SESSION, session, call);
    } catch (Refusal e) {
      // The request has been allowed. The cookie is good until it expires, and the next one tries
      // again.
    }
    return Optional.of(session);
  }

  private CompletableFuture<Optional<Actor>> decide(
      GuardedRequest guarded, Call call, @Nullable Secret cookie) {
    return call.decide(
        decisions,
        reads -> {
          Optional<Actor> actor =
              guard
                  .decide(guarded, () -> presentedWith(guarded, call.headers(), cookie), reads)
                  .map(Permit::actor);
          reads.afterwards(() -> actor.ifPresent(call.context()::admit));
          return actor;
        });
  }

  private GuardRequest.Presented presentedWith(
      GuardedRequest guarded, HttpHeaders headers, @Nullable Secret cookie) {
    if (cookie == null) {
      return new GuardRequest.Presented(Credentials.bearer(headers), /* inCookie= */ false);
    }
    // Links from other sites must work, and they send no Origin. A WebSocket handshake does send
    // one, and is checked because it is a GET that can lead to writes.
    if (guarded.mayChangeSomething() || headers.contains(HttpHeaders.ORIGIN)) {
      origins.requireOwn(headers, /* headerRequired= */ false);
    }
    return new GuardRequest.Presented(cookie, /* inCookie= */ true);
  }

  private String single(HttpHeaders headers, String name) {
    List<String> values = headers.getAll(name);
    if (values.size() != 1) {
      throw Reason.AMBIGUOUS_REQUEST.because(
          envoy
              ? "The proxy must put the request's path after " + PATH + "."
              : "The proxy must send " + name + ", once. See STOREKEY_GATEWAY_SOURCE.");
    }
    return values.get(0);
  }
}
