package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.load.Lane;
import dev.storekey.adapters.web.http.load.PassesSettingsThrough;
import dev.storekey.adapters.web.http.load.Payer;
import dev.storekey.adapters.web.http.load.Work;
import dev.storekey.adapters.web.http.load.WorkFilter;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Finds the {@link Lane}s that a request must wait in. Service keys wait only to download. */
@Singleton
record Queueing(
    WorkFilter works, Authenticate credentials, Decisions decisions, WebSettings settings) {
  /** How a request's caller is authenticated, if they are. */
  interface Admitting {
    CompletableFuture<HttpRequest<?>> admit();
  }

  /** For a route that takes no credential. One that never blocks needs no lane. */
  CompletableFuture<HttpRequest<?>> ofStranger(
      HttpRequest<?> request, ExecutableMethod<?, ?> route, Admitting admitting) {
    if (!route.hasStereotype(ExecuteOn.class)) {
      return admitting.admit();
    }
    return begin(request, route)
        .enter(strangersLike(request))
        .thenCompose(any -> admitting.admit());
  }

  CompletableFuture<HttpRequest<?>> ofPlatform(
      HttpRequest<?> request, ExecutableMethod<?, ?> route, Admitting admitting) {
    Work work = begin(request, route);
    return admitting.admit().thenCompose(any -> goOn(work, request, route));
  }

  /** For a caller who is authenticated as cheaply as a check is. */
  CompletableFuture<HttpRequest<?>> authenticateThenQueue(
      HttpRequest<?> request, ExecutableMethod<?, ?> route, Admitting admitting) {
    Work work = begin(request, route);
    return admitting
        .admit()
        .thenCompose(
            any -> work.enter(Lane.of((Actor) RequestContext.of(request).caller().orElseThrow())))
        .thenCompose(any -> goOn(work, request, route));
  }

  /**
   * For a caller whose authentication takes a thread and a connection. {@code sent} may be the
   * credential.
   */
  CompletableFuture<HttpRequest<?>> queueThenAuthenticate(
      HttpRequest<?> request,
      ExecutableMethod<?, ?> route,
      List<Secret> sent,
      Admitting admitting) {
    Work work = begin(request, route);
    return Call.of(request)
        .decide(decisions, reads -> laneOf(request, sent, reads))
        .thenCompose(work::enter)
        .thenCompose(any -> admitting.admit())
        .thenCompose(any -> goOn(work, request, route));
  }

  private Work begin(HttpRequest<?> request, ExecutableMethod<?, ?> route) {
    Work work = works.begin(request, route.hasAnnotation(PassesSettingsThrough.class));
    work.isChargedTo(() -> payerOf(RequestContext.of(request)));
    return work;
  }

  private Payer payerOf(RequestContext context) {
    String account = context.account();
    if (account != null) {
      return Payer.account(account);
    }
    return context.caller().orElse(null) instanceof PlatformCaller
        ? Payer.PLATFORM
        : Payer.stranger(context.deviceBehind(settings.trustedProxies()));
  }

  private Lane laneOf(HttpRequest<?> request, List<Secret> sent, Reads reads) {
    for (Secret credential : sent) {
      SessionClaims claims = credentials.signedClaimsOf(credential, reads).orElse(null);
      if (claims != null) {
        return Lane.ofPerson(claims.grant().account(), claims.user());
      }
    }
    return sent.size() == 1 ? Lane.ofCredential(sent.get(0)) : strangersLike(request);
  }

  private Lane strangersLike(HttpRequest<?> request) {
    return Lane.ofStrangers(
        BasicHttpAttributes.getUriTemplate(request).orElse(""),
        RequestContext.of(request).deviceBehind(settings.trustedProxies()));
  }

  private static CompletableFuture<HttpRequest<?>> goOn(
      Work work, HttpRequest<?> request, ExecutableMethod<?, ?> route) {
    String account = RequestContext.of(request).account();
    CompletableFuture<Void> entered = CompletableFuture.completedFuture(null);
    if (route
        .getReturnType()
        .getFirstTypeVariable()
        .filter(body -> body.getType() == InputStream.class)
        .isPresent()) {
      for (Lane lane : Lane.ofDownloads(account == null ? null : new AccountId(account))) {
        entered = entered.thenCompose(any -> work.enter(lane));
      }
    }
    return entered.thenApply(any -> request);
  }
}
