package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.context.OutcomeFilter;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.json.JsonMapper;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DateFormatter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Answers, in one shared read of the store, the {@link PlainCheck}s that an event loop received in
 * one iteration. The read begins after they have all arrived, so each check sees every revocation
 * that was acknowledged before the check was sent.
 */
final class ExpressBatch {
  private final Authenticate credentials;
  private final CheckAccess checkAccess;
  private final JsonMapper json;
  private final OutcomeFilter outcomes;

  private List<ExpressLane.PendingCheck> waiting = new ArrayList<>();

  ExpressBatch(
      Authenticate credentials, CheckAccess checkAccess, JsonMapper json, OutcomeFilter outcomes) {
    this.credentials = credentials;
    this.checkAccess = checkAccess;
    this.json = json;
    this.outcomes = outcomes;
  }

  /**
   * Queues a request. The batch is answered in a task, which the event loop runs only after it has
   * read from every connection that is ready.
   */
  void add(ExpressLane.PendingCheck request, Executor eventLoop) {
    if (waiting.isEmpty()) {
      eventLoop.execute(this::answer);
    }
    waiting.add(request);
  }

  private void answer() {
    List<ExpressLane.PendingCheck> requests =
        waiting.stream().filter(ExpressLane.PendingCheck::isWaiting).toList();
    waiting = new ArrayList<>();
    List<@Nullable Actor> passed = new ArrayList<>(requests.size());
    try {
      checkAccess.together(
          () -> requests.forEach(request -> passed.add(actorIfAllowed(request.check))));
    } catch (RuntimeException e) {
      passed.clear(); // Every request falls back to the controller, which reports the failure.
    }
    String date = DateFormatter.format(Date.from(Instant.now()));
    for (int i = 0; i < requests.size(); i++) {
      Actor actor = passed.isEmpty() ? null : passed.get(i);
      requests
          .get(i)
          .finish(actor == null ? null : replyTo(actor, requests.get(i).arrivedAt, date));
    }
  }

  private @Nullable Actor actorIfAllowed(PlainCheck check) {
    try {
      ShopDomain shop = Parse.orNull(check.shop(), ShopDomain::new);
      return credentials
          .sessionOrToken(check.credential())
          .map(actor -> checkAccess.check(actor, check.scopes(), shop).actor())
          .orElse(null);
    } catch (Refusal refusal) {
      return null;
    }
  }

  private @Nullable FullHttpResponse replyTo(Actor actor, long arrivedAt, String date) {
    ActorContext context = ActorContext.of(actor);
    byte[] body;
    try {
      body = json.writeValueAsBytes(context);
    } catch (IOException e) {
      return null;
    }
    FullHttpResponse reply =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.wrappedBuffer(body));
    HttpHeaders headers = reply.headers();
    headers
        .add(HttpHeaderNames.DATE, date)
        .add(HttpHeaderNames.CONTENT_TYPE, HttpHeaderValues.APPLICATION_JSON)
        .addInt(HttpHeaderNames.CONTENT_LENGTH, body.length);
    IdentityHeaders.of(context, headers::add);
    outcomes.recordFastPath(PlainCheck.PATH, actor, System.nanoTime() - arrivedAt, headers::add);
    return reply;
  }
}
