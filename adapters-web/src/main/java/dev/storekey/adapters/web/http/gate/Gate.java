package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.input.DeclaredInput;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateAgent;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.web.router.MethodBasedRouteMatch;
import io.micronaut.web.router.RouteAttributes;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Authenticates each request as the kind of caller that its route declares, and refuses an API
 * request whose parameters or body the route does not declare.
 */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
final class Gate {
  private final Authenticate credentials;
  private final AuthenticateIdentity identities;
  private final AuthenticatePerson people;
  private final AuthenticateServiceKey operators;
  private final AuthenticateScimToken provisioners;
  private final CookieCallers cookies;
  private final Origins origins;
  private final Decisions decisions;
  private final Executor blocking;
  private final Map<ExecutableMethod<?, ?>, Rules> rules = new ConcurrentHashMap<>();
  private final DirectReads direct;
  private final Queueing queueing;
  private final AuthenticateAgent agents;

  /** {@code pageCookie} is null for a route of the API. */
  private record Rules(
      ExecutableMethod<?, ?> route,
      Admission admission,
      DeclaredInput input,
      boolean leaves,
      @Nullable String pageCookie) {
    Rules(ExecutableMethod<?, ?> route) {
      this(
          route,
          Admission.declaredBy(route),
          new DeclaredInput(route),
          route.hasDeclaredAnnotation(LeavesAccount.class),
          route.hasAnnotation(WebPage.class)
              ? route.stringValue(WebPage.class).orElse(Cookies.SESSION)
              : null);
    }
  }

  Gate(
      Authenticate credentials,
      AuthenticateIdentity identities,
      AuthenticatePerson people,
      AuthenticateServiceKey operators,
      AuthenticateScimToken provisioners,
      CookieCallers cookies,
      WebSettings settings,
      Decisions decisions,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking,
      DirectReads direct,
      Queueing queueing,
      AuthenticateAgent agents) {
    this.credentials = credentials;
    this.identities = identities;
    this.people = people;
    this.operators = operators;
    this.provisioners = provisioners;
    this.cookies = cookies;
    this.origins = settings.origins();
    this.decisions = decisions;
    this.blocking = blocking;
    this.direct = direct;
    this.queueing = queueing;
    this.agents = agents;
  }

  @RequestFilter
  CompletableFuture<HttpRequest<?>> admit(HttpRequest<?> request) {
    RequestContext.of(request); // Starts timing the request.
    boolean proxied = ConsoleProxy.isMarked(request);
    if (proxied) {
      origins.requireOwn(request.getHeaders(), /* headerRequired= */ false);
    }
    if (!(RouteAttributes.getRouteMatch(request).orElse(null)
        instanceof MethodBasedRouteMatch<?, ?> match)) {
      return CompletableFuture.completedFuture(request); // To be answered 404, 405 or 415.
    }
    Rules route = rules.computeIfAbsent(match.getExecutableMethod(), Rules::new);
    ExecutableMethod<?, ?> method = route.route();
    if (proxied) {
      return queueing.queueThenAuthenticate(
          request,
          method,
          SentCookies.of(request).all(Cookies.SESSION),
          blocking(() -> admitThroughProxy(route, request)));
    }
    Admission admission = route.admission();
    String cookie = route.pageCookie();
    if (cookie != null) {
      RequestContext.of(request).page().authenticatedBy(cookie);
      Queueing.Admitting toPage = blocking(() -> admitToPage(route, cookie, request));
      return admission == Admission.ANYONE
          ? queueing.ofStranger(request, method, toPage)
          : queueing.queueThenAuthenticate(
              request, method, SentCookies.of(request).all(cookie), toPage);
    }
    if (admission == Admission.ANYONE || admission.isByServiceKey()) {
      Queueing.Admitting atOnce =
          () ->
              CompletableFuture.supplyAsync(
                  () -> admitToApi(route, request, direct), Runnable::run);
      return admission == Admission.ANYONE
          ? queueing.ofStranger(request, method, atOnce)
          : queueing.ofPlatform(request, method, atOnce);
    }
    if (admission.isByCredential() && !route.leaves()) {
      return queueing.authenticateThenQueue(
          request,
          method,
          () -> Call.of(request).decide(decisions, reads -> admitToApi(route, request, reads)));
    }
    // The others may wait for the identity provider, or read more than a check does.
    List<Secret> sent =
        Refusal.orEmpty(() -> Credentials.bearer(request.getHeaders())).stream().toList();
    return queueing.queueThenAuthenticate(
        request, method, sent, blocking(() -> admitToApi(route, request, direct)));
  }

  private Queueing.Admitting blocking(Supplier<HttpRequest<?>> admit) {
    return () -> CompletableFuture.supplyAsync(admit, blocking);
  }

  private HttpRequest<?> admitToApi(Rules route, HttpRequest<?> request, Reads reads) {
    authenticate(
        route.admission(),
        request,
        reads,
        () -> {
          Secret bearer = Credentials.bearer(request.getHeaders());
          return route.leaves() ? credentials.toLogOut(bearer) : credentials.bearer(bearer, reads);
        });
    route.input().require(request);
    return request;
  }

  private HttpRequest<?> admitThroughProxy(Rules route, HttpRequest<?> request) {
    ConsoleProxy.requireServed(request, route.route());
    authenticate(
        route.admission(),
        request,
        direct,
        () ->
            route.leaves()
                ? cookies.toLeave(Cookies.SESSION, request)
                : cookies.in(Cookies.SESSION, request));
    route.input().require(request);
    return request;
  }

  /**
   * Only a POST must come from our own origin. A GET changes nothing, so any site may link here.
   */
  private HttpRequest<?> admitToPage(Rules route, String cookie, HttpRequest<?> request) {
    if (request.getMethod() == HttpMethod.POST) {
      origins.requireOwn(request.getHeaders(), /* headerRequired= */ true);
    }
    authenticate(
        route.admission(),
        request,
        direct,
        () ->
            cookies.asViewer(
                request,
                route.leaves() ? cookies.toLeave(cookie, request) : cookies.in(cookie, request)));
    return request;
  }

  private void authenticate(
      Admission admission, HttpRequest<?> request, Reads reads, Supplier<Actor> caller) {
    RequestContext context = RequestContext.of(request);
    switch (admission) {
      case ANYONE -> {}
      case ACTOR, SESSION, STORE -> {
        Actor actor = caller.get();
        // First, so that a refusal is counted under the principal's type.
        reads.afterwards(() -> context.admit(actor));
        if (admission == Admission.SESSION) {
          actor.requireSession();
        } else if (admission == Admission.STORE) {
          actor.requireStore();
        }
      }
      case AGENT -> {
        Actor agent = agents.bearer(() -> Credentials.bearer(request.getHeaders()), reads);
        reads.afterwards(() -> context.admit(agent));
      }
      case IDENTITY -> context.admit(identities.token(Credentials.bearer(request.getHeaders())));
      case PERSON -> context.admit(people.bearer(Credentials.bearer(request.getHeaders())));
      case PERSON_OR_OPERATOR -> {
        boolean service = request.getHeaders().contains(Credentials.SERVICE_KEY);
        if (service) {
          serviceKeyOf(request).requireReader();
        }
        context.admit(
            new PersonOrOperator(
                service ? null : people.bearer(Credentials.bearer(request.getHeaders()))));
      }
      case PROVISIONER ->
          context.admit(provisioners.bearer(Credentials.bearer(request.getHeaders())));
      case SERVICE_KEY -> context.admit(serviceKeyOf(request));
      case PLATFORM_READER -> context.admit(serviceKeyOf(request).requireReader());
      case OPERATOR -> context.admit(serviceKeyOf(request).requireOperator());
    }
  }

  private PlatformCaller serviceKeyOf(HttpRequest<?> request) {
    PlatformCaller caller = operators.serviceKey(Credentials.serviceKey(request.getHeaders()));
    RequestContext.of(request).noteServiceKey(caller);
    return caller;
  }
}
